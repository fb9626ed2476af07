# What all code in one WebAssembly module must agree on.
add_compile_options(-fwasm-exceptions -sSUPPORT_LONGJMP=wasm -msimd128)
add_link_options(-fwasm-exceptions -sSUPPORT_LONGJMP=wasm -msimd128)
