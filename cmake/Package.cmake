# What an installation has besides the targets.
include(CMakePackageConfigHelpers)
set(destination lib/cmake/clipcheck)
install(EXPORT clipcheck-targets NAMESPACE clipcheck:: DESTINATION ${destination})
if(CLIPCHECK_TESTING)
  install(EXPORT clipcheck-testing-targets NAMESPACE clipcheck:: DESTINATION ${destination})
endif()
write_basic_package_version_file(clipcheck-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/clipcheck-config.cmake cmake/ClipcheckAudit.cmake
              ${PROJECT_BINARY_DIR}/clipcheck-config-version.cmake DESTINATION ${destination})
list(TRANSFORM CLIPCHECK_RUNTIME PREPEND -l OUTPUT_VARIABLE runtime)
list(JOIN runtime " " runtime)
# -lclipcheck would find the shared library, and pkg_check_modules takes no path for a library.
install(FILES $<TARGET_FILE:clipcheck_clip> DESTINATION lib RENAME libclipcheck-static.a)
foreach(name clipcheck clipcheck-shared)
  configure_file(cmake/${name}.pc.in ${name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION lib/pkgconfig)
endforeach()
install(FILES README.md DESTINATION share/doc/clipcheck)
install(DIRECTORY docs examples DESTINATION share/doc/clipcheck PATTERN __pycache__ EXCLUDE)

# What `./run build` fetches: esbuild, and of TypeScript's compiler the one file that is loaded.
set(modules libexec/clipcheck/javascript/node_modules)
foreach(file package.json LICENSE.txt ThirdPartyNoticeText.txt lib/typescript.js)
  cmake_path(GET file PARENT_PATH folder)
  install(FILES ${PROJECT_BINARY_DIR}/${modules}/typescript/${file} DESTINATION ${modules}/typescript/${folder} OPTIONAL)
endforeach()
install(DIRECTORY ${PROJECT_BINARY_DIR}/${modules}/esbuild ${PROJECT_BINARY_DIR}/${modules}/@esbuild
        DESTINATION ${modules} USE_SOURCE_PERMISSIONS OPTIONAL)
