#include "tests/support/pseudo_language.hpp"

#include "core/io/design_json.hpp"
#include "core/io/files.hpp"
#include "tests/support/programs.hpp"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>

#include <clocale>

namespace earthmat::test {

namespace {

constexpr const char* pseudoCatalogues = EARTHMAT_PSEUDO_LANGUAGE_DIR "/catalogues";

QString inCyrillic(QString text) {
    for (QChar& letter : text)
        if (letter.isLetter() && letter.unicode() < 128)
            letter = QChar(u'а' + letter.toLower().unicode() - u'a');
    return text;
}

QJsonValue withCyrillicText(const QString& key, const QJsonValue& value) {
    static const QStringList freeText =
        QString(
            "id name title text person electrode lv_electrode assumed accepted_because client description "
            "prepared_by checked_by approved_by remarks address source from to earth line owner layer "
            "mitigation reason note confirmed_by accepted_by instrument weather of")
            .split(' ');
    if (value.isArray()) {
        QJsonArray items;
        for (const auto& item : value.toArray())
            items.append(withCyrillicText(key, item));
        return items;
    }
    if (value.isObject()) {
        QJsonObject object = value.toObject();
        for (const QString& member : object.keys())
            object.insert(member, withCyrillicText(member, object.value(member)));
        return object;
    }
    const bool isText = value.isString() && freeText.contains(key) && value.toString() != "main";
    return isText ? QJsonValue(inCyrillic(value.toString())) : value;
}

} // namespace

PseudoLanguage::PseudoLanguage() {
    for (const auto& [name, value] :
         {std::pair<const char*, const char*>("EARTHMAT_LOCALE_DIR", pseudoCatalogues),
          {"LOCPATH", EARTHMAT_PSEUDO_LANGUAGE_DIR "/locales"},
          {"LC_ALL", "qq_QQ.utf8"},
          {"LANGUAGE", "qq"}}) {
        before_[name] = qgetenv(name);
        qputenv(name, value);
    }
    useTranslationsIn(pseudoCatalogues);
}

PseudoLanguage::~PseudoLanguage() {
    for (const auto& [name, value] : before_)
        if (value.isNull())
            qunsetenv(name.c_str());
        else
            qputenv(name.c_str(), value);
    std::setlocale(LC_MESSAGES, "C");
}

std::vector<std::string> englishIn(const std::string& text) {
    static const QStringList symbols = QString(readFile(sourcePath("tests/translation/symbols.txt")))
                                           .remove(QRegularExpression("#.*"))
                                           .simplified()
                                           .split(' ');
    static const QRegularExpression word("(?<![A-Za-z0-9_])[A-Za-z]{2,}(?![A-Za-z0-9_])");
    // A clause is cited as the standard prints it, in every language.
    static const QRegularExpression citation(R"(\b(EN|UK|IEEE|S34)\b[\d :,-]* (Table|Annex)\b)");
    // A fingerprint may happen to have only letters in a group, and a chart's axis holds its title as HTML.
    static const QRegularExpression code("[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}|&(amp|lt|gt);");
    const QString subject = QString::fromStdString(text).remove(citation).remove(code);
    std::set<std::string> found;
    for (auto matches = word.globalMatch(subject); matches.hasNext();)
        if (const QString one = matches.next().captured(); !symbols.contains(one))
            found.insert(one.toStdString());
    return {found.begin(), found.end()};
}

Design designInCyrillic(const QString& file) {
    const QJsonObject english = QJsonDocument::fromJson(readFile(sourcePath("tests/data/" + file))).object();
    return readDesignJson(QJsonDocument(withCyrillicText({}, english).toObject()).toJson().toStdString());
}

} // namespace earthmat::test
