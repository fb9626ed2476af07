// For Emscripten's linker: each function of imports.h calls the method of that name of the module's `host`.
/* global addToLibrary, Module */
addToLibrary({
  platen_host_font: (name, size) => Module.host.font(name, size),
  platen_host_icu_item: (name, size) => Module.host.icuItem(name, size),
  platen_host_real_path: (path, size) => Module.host.realPath(path, size),
  platen_host_files_below: (folder, size) => Module.host.filesBelow(folder, size),
  platen_host_font_folders: (size) => Module.host.fontFolders(size),
  platen_host_file_size: (path) => Module.host.fileSize(path),
  platen_host_read_file: (path, into, size) => Module.host.readFile(path, into, size),
  platen_host_write: (context, bytes, size, wait) => Module.host.write(bytes, size, wait),
  platen_host_read: (context, bytes, size, wait) => Module.host.read(bytes, size, wait),
  platen_host_control: (context, request) => Module.host.control(request),
  platen_host_progress: (sent, confirmed, job) => Module.host.progress(sent, confirmed, job),
  platen_host_now: () => Module.host.now(),
  platen_host_sleep: (milliseconds) => Module.host.sleep(milliseconds),
});
