# The sources of one folder are compiled as one unit, since most of a compiler's time would go on instantiating and
# optimising the same templates again for each file. So a name that is private to a file must be unique in its folder.
# Folders, unlike batches of so many files, do not shift when a file is added. A file that defines a macro is compiled
# alone. -DCMAKE_UNITY_BUILD=OFF compiles every file alone, which is quicker when you edit one again and again.
function(platen_join_sources target)
  if(DEFINED CMAKE_UNITY_BUILD)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
    target_compile_options(${target} PRIVATE -Wno-subobject-linkage)  # It takes an included source for a header.
  endif()
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    file(STRINGS ${source} macros REGEX "^#(define|undef) " LIMIT_COUNT 1)
    if(NOT macros)
      cmake_path(GET source PARENT_PATH folder)
      file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
      string(MAKE_C_IDENTIFIER ${folder} group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endif()
  endforeach()
endfunction()
