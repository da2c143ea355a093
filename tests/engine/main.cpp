#include "tests/support/suite.h"

int main(int argc, char** argv) {
    return turnstone::test::runSuite(argc, argv);
}
