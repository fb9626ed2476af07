cmake_policy(PUSH)
cmake_policy(VERSION 3.20)

# platen_add_receipt(<name> TEMPLATE <file> [DATA <file>] TARGETS <model>... [OUTPUT <file>]
#                    [FORMAT bin|hex|base64|c] [NATIVE] [EXCLUDE_FROM_ALL] [OPTIONS <flag>...])
# Adds the target <name>, which builds the template for each model, and sets <name>_OUTPUTS to the files. Each is
# rebuilt when anything that it was made from changes. docs/pipelines.md has the details.
function(platen_add_receipt name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "NATIVE;EXCLUDE_FROM_ALL" "TEMPLATE;DATA;OUTPUT;FORMAT" "TARGETS;OPTIONS")
  if(ARG_UNPARSED_ARGUMENTS OR NOT ARG_TEMPLATE OR NOT ARG_TARGETS)
    message(FATAL_ERROR "platen_add_receipt(${name}) takes TEMPLATE <file> and TARGETS <model>..., and may take "
      "DATA, OUTPUT, FORMAT, NATIVE, EXCLUDE_FROM_ALL and OPTIONS. Not understood: '${ARG_UNPARSED_ARGUMENTS}'")
  endif()
  if(NOT ARG_FORMAT)
    set(ARG_FORMAT bin)
  endif()
  if(NOT ARG_OUTPUT)
    string(REGEX REPLACE "^c$" h ending ${ARG_FORMAT})
    set(ARG_OUTPUT "${name}-{target}.${ending}")
  endif()
  list(LENGTH ARG_TARGETS count)
  if("all" IN_LIST ARG_TARGETS OR (count GREATER 1 AND NOT ARG_OUTPUT MATCHES "{target}"))
    message(FATAL_ERROR "platen_add_receipt(${name}): name each model, and with several put {target} in OUTPUT")
  endif()

  # Paths are absolute, so that those in the depfile are too, and every generator reads them alike.
  cmake_path(ABSOLUTE_PATH ARG_TEMPLATE NORMALIZE)
  set(sources "${ARG_TEMPLATE}")
  set(flags --format ${ARG_FORMAT} ${ARG_OPTIONS})
  if(ARG_DATA)
    cmake_path(ABSOLUTE_PATH ARG_DATA NORMALIZE)
    list(APPEND sources "${ARG_DATA}")
    list(APPEND flags -d "${ARG_DATA}")
  endif()
  if(ARG_NATIVE)
    list(APPEND flags --native)
  endif()

  set(outputs "")
  foreach(model IN LISTS ARG_TARGETS)
    cmake_path(GET model STEM LAST_ONLY id)
    if(model MATCHES "\\.toml$")
      cmake_path(ABSOLUTE_PATH model NORMALIZE)
    endif()
    string(REPLACE "{target}" "${id}" output "${ARG_OUTPUT}")
    if(output MATCHES "{")
      message(FATAL_ERROR "platen_add_receipt(${name}): CMake must know every output, so OUTPUT can hold only {target}")
    endif()
    cmake_path(ABSOLUTE_PATH output BASE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}" NORMALIZE)
    add_custom_command(
      OUTPUT "${output}"
      COMMAND Platen::cli build "${ARG_TEMPLATE}" -t "${model}" -o "${output}" --depfile "${output}.d" ${flags}
      DEPENDS ${sources} Platen::cli
      DEPFILE "${output}.d"
      COMMENT "Building receipt ${name} for ${id}"
      VERBATIM)
    list(APPEND outputs "${output}")
  endforeach()

  if(ARG_EXCLUDE_FROM_ALL)
    add_custom_target(${name} DEPENDS ${outputs})
  else()
    add_custom_target(${name} ALL DEPENDS ${outputs})
  endif()
  set(${name}_OUTPUTS "${outputs}" PARENT_SCOPE)
endfunction()

# platen_add_snapshot_test(<name> FOLDER <folder> TARGETS <model>... [OPTIONS <flag>...])
# Adds the CTest test <name>, which runs `platen test` on the folder and leaves its report in <name>-report of the build
# folder; and the target <name>-update, which accepts the changes.
function(platen_add_snapshot_test name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "FOLDER" "TARGETS;OPTIONS")
  if(ARG_UNPARSED_ARGUMENTS OR NOT ARG_FOLDER OR NOT ARG_TARGETS)
    message(FATAL_ERROR "platen_add_snapshot_test(${name}) takes FOLDER <folder> and TARGETS <model>..., and may take "
      "OPTIONS. Not understood: '${ARG_UNPARSED_ARGUMENTS}'")
  endif()
  cmake_path(ABSOLUTE_PATH ARG_FOLDER NORMALIZE)
  list(JOIN ARG_TARGETS , models)
  set(command Platen::cli test "${ARG_FOLDER}" -t "${models}" --report "${CMAKE_CURRENT_BINARY_DIR}/${name}-report"
    ${ARG_OPTIONS})
  add_test(NAME ${name} COMMAND ${command} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  add_custom_target(${name}-update COMMAND ${command} --update WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}" VERBATIM)
endfunction()

cmake_policy(POP)
