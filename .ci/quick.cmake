# For builds that are only tested: optimises the loops over pixels a little, and nothing else.
function(turnstone_optimise_little)
    foreach(target turnstone-engine turnstone-test-support)
        target_compile_options(${target} PRIVATE -O1)
    endforeach()
    foreach(target app-tests ui-tests)
        target_compile_options(${target} PRIVATE -O0)
    endforeach()
endfunction()

# The targets do not exist until the whole project has been read.
cmake_language(DEFER CALL turnstone_optimise_little)
