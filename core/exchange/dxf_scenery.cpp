#include "core/exchange/dxf_scenery.hpp"

#include "core/base/isometry.hpp"
#include "core/exchange/dxf_text.hpp"

#include <QStringList>

namespace earthmat {

namespace {

/// An attribute of several lines carries them as an MTEXT within it.
DxfEntity textWithin(const DxfEntity& entity) {
    return entity.type.starts_with("ATT") && !entity.embedded.empty()
               ? DxfEntity{"MTEXT", entity.line, entity.embedded}
               : entity;
}

} // namespace

bool hasParagraphs(const DxfEntity& text) {
    return textWithin(text).type == "MTEXT";
}

std::string wordsOf(const DxfEntity& text) {
    const DxfEntity entity = textWithin(text);
    const bool paragraphs = entity.type == "MTEXT";
    std::string words;
    for (const DxfGroup& group : entity.groups)
        if (group.code == 1 || (paragraphs && group.code == 3))
            words += group.value;
    return shownDxfText(words, paragraphs);
}

std::vector<Lettering> letteringOf(const DxfEntity& text, const Placement& place) {
    const DxfEntity entity = textWithin(text);
    const bool paragraphs = entity.type == "MTEXT";
    const QStringList lines = QString::fromStdString(wordsOf(entity)).split('\n');

    Vec3 at = entity.point(10);
    const Placement plane = paragraphs ? planeOf(entity) : Placement{};
    Vec3 direction = plane.direction(atDepth(headingInDegrees(entity.number(50)), 0));
    Vec2 anchor;
    if (paragraphs) {
        const int attachment = static_cast<int>(std::clamp(entity.number(71, 1), 1.0, 9.0)) - 1;
        const int row = attachment / 3;
        anchor = {0.5 * (attachment % 3), 1 - 0.5 * row};
        direction = norm(entity.point(11)) > 0 ? unit(entity.point(11)) : direction;
    } else if (const double across = entity.number(72), up = entity.number(entity.type == "TEXT" ? 73 : 74);
               across == 3 || across == 5) {
        at = along(at, entity.point(11), 0.5); // fitted between two points
        anchor.x = 0.5;
    } else if (across != 0 || up != 0) {
        at = entity.point(11);
        anchor = across == 4 ? Vec2{0.5, 0.5} : Vec2{across / 2, std::max(0.0, up - 1) / 2};
    }

    const Vec3 up = entity.number(40) * Placement::across(plane.z, direction);
    const Vec2 placed = place.direction(direction).plan();
    const Vec2 placedUp = place.direction(up).plan();
    // Mirrored text is kept legible, over the same ground.
    const bool mirrored = cross(placed, placedUp) < 0;
    const double linePitch = 1.6 * (paragraphs ? std::clamp(entity.number(44, 1), 0.25, 4.0) : 1);
    std::vector<Lettering> lettering;
    for (qsizetype i = 0; i < lines.size(); ++i) {
        const double rise =
            linePitch * ((1 - anchor.y) * static_cast<double>(lines.size() - 1) - static_cast<double>(i));
        if (!lines[i].trimmed().isEmpty() && norm(placedUp) > 0)
            lettering.push_back({place(at + rise * up).plan(),
                                 norm(placedUp),
                                 degreesOf((mirrored ? -1 : 1) * placed),
                                 {mirrored ? 1 - anchor.x : anchor.x, anchor.y},
                                 lines[i].toStdString()});
    }
    return lettering;
}

} // namespace earthmat
