#pragma once

#include "app/desktop/documents/picture_kind.h"

#include <turnstone/method.h>

#include <QCoreApplication>

namespace turnstone::desktop {

struct Advice {
    QString sentence;
    std::vector<Method> methods; ///< Those that it recommends.
};

/// Plain explanations, for someone who has read no manual.
class Terms {
    Q_DECLARE_TR_FUNCTIONS(Terms)

public:
    [[nodiscard]] static QString psnr();
    [[nodiscard]] static QString ssim();
    [[nodiscard]] static QString levels();
    [[nodiscard]] static QString fineDetail();

    /// Which method suits this kind of picture, and why.
    [[nodiscard]] static Advice adviceFor(PictureKind kind);
};

} // namespace turnstone::desktop
