// Makes the instruction set a parameter of a test.
#pragma once

#include <hwy/targets.h>

#include <QTest>

namespace turnstone::test {

/// For `initTestCase_data`: every test function then runs once for each set this processor has.
inline void addInstructionSetRows() {
    QTest::addColumn<qint64>("instructionSet");
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
        QTest::newRow(hwy::TargetName(target)) << qint64{target};
    }
}

/// For `init`.
inline void useInstructionSetOfRow() {
    QFETCH_GLOBAL(qint64, instructionSet);
    hwy::SetSupportedTargetsForTest(instructionSet);
}

/// What `make` gives on the least capable set. Afterwards the row's own set is in use again.
template <class Function>
auto onPlainestSet(Function make) {
    hwy::SetSupportedTargetsForTest(0);
    hwy::SetSupportedTargetsForTest(hwy::SupportedAndGeneratedTargets().back());
    auto result = make();
    useInstructionSetOfRow();
    return result;
}

} // namespace turnstone::test
