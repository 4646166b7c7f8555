# find_package(clipcheck) gives clipcheck::clip for C++, clipcheck::exact and
# clipcheck::exact_static for C, and clipcheck_add_audit(). It also gives clipcheck::testing where
# RapidCheck and fmt are found; COMPONENTS testing insists on that.

# The archive brings its own Highway.
get_filename_component(clipcheck_highway ../../clipcheck/libhwy-clipcheck.so.1 ABSOLUTE
                       BASE_DIR ${CMAKE_CURRENT_LIST_DIR})
if(NOT EXISTS ${clipcheck_highway})
  include(CMakeFindDependencyMacro)
  find_dependency(hwy)
  set(clipcheck_highway $<LINK_ONLY:hwy::hwy>)
endif()
if(NOT TARGET clipcheck::highway)
  add_library(clipcheck::highway INTERFACE IMPORTED)
  set_property(TARGET clipcheck::highway PROPERTY INTERFACE_LINK_LIBRARIES ${clipcheck_highway})
endif()

include(${CMAKE_CURRENT_LIST_DIR}/clipcheck-targets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/ClipcheckAudit.cmake)
set(clipcheck_clip_FOUND TRUE)

find_package(rapidcheck QUIET)
find_package(fmt QUIET)
if(rapidcheck_FOUND AND fmt_FOUND)
  include(${CMAKE_CURRENT_LIST_DIR}/clipcheck-testing-targets.cmake OPTIONAL)
endif()
if(TARGET clipcheck::testing)
  set(clipcheck_testing_FOUND TRUE)
endif()

foreach(component ${clipcheck_FIND_COMPONENTS})
  if(clipcheck_FIND_REQUIRED_${component} AND NOT clipcheck_${component}_FOUND)
    set(clipcheck_FOUND FALSE)
    set(clipcheck_NOT_FOUND_MESSAGE "no component ${component}. There are clip and testing; \
testing needs RapidCheck, fmt, and a clipcheck built with CLIPCHECK_TESTING.")
  endif()
endforeach()
