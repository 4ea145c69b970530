// Each NAME.expected.json under tests/data/cases holds `values`: a dotted path into the JSON output, with a
// `value` and a fraction to be `within`, what it is `at_most` or `at_least`, what it `equals` or
// `differs_from`, or a pattern that it `mentions`. In a list, a word picks the item with that key, and the
// path `said` is all that was printed. Its `run` lists the commands, by default a solve of NAME.json.
// With `or_refused`, a refusal that mentions that pattern holds too.

#include "core/io/files.hpp"
#include "tests/support/expect.hpp"
#include "tests/support/programs.hpp"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace earthmat::test {

namespace {

QStringList casePaths() {
    QStringList paths;
    for (QDirIterator files(sourcePath("tests/data/cases"), {"*.expected.json"}, QDir::Files,
                            QDirIterator::Subdirectories);
         files.hasNext();)
        paths << files.next();
    paths.sort();
    return paths;
}

QJsonValue itemOf(const QJsonArray& list, const QString& key) {
    if (key.front().isDigit())
        return list.at(key.toInt());
    for (const auto& item : list)
        if (item.toObject().value("key") == key)
            return item;
    return QJsonValue::Undefined;
}

QJsonValue pick(QJsonValue value, const QString& path) {
    for (const QString& key : path.split('.'))
        value = value.isArray() ? itemOf(value.toArray(), key) : value[key];
    return value;
}

QString textOf(const QJsonValue& value) {
    return QString::fromUtf8(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact));
}

bool holds(const QJsonValue& got, const QJsonObject& wanted) {
    const double number = got.toDouble(std::nan(""));
    if (got.isUndefined())
        return false;
    if (wanted.contains("equals"))
        return got == wanted["equals"];
    if (wanted.contains("differs_from"))
        return got != wanted["differs_from"];
    if (wanted.contains("mentions"))
        return textOf(got).contains(
            QRegularExpression(wanted["mentions"].toString(), QRegularExpression::CaseInsensitiveOption));
    if (wanted.contains("at_least"))
        return number >= wanted["at_least"].toDouble();
    if (wanted.contains("at_most"))
        return number <= wanted["at_most"].toDouble();
    return std::abs(number - wanted["value"].toDouble()) <=
           wanted["within"].toDouble() * std::abs(wanted["value"].toDouble());
}

class Case : public testing::TestWithParam<QString> {};

std::string nameOf(const testing::TestParamInfo<QString>& info) {
    const QFileInfo file(info.param);
    return QString(file.dir().dirName() + '_' + file.fileName().remove(".expected.json"))
        .replace('-', '_')
        .replace('.', '_')
        .toStdString();
}

} // namespace

TEST_P(Case, Holds) {
    const QJsonObject expected = QJsonDocument::fromJson(readFile(GetParam())).object();
    const QJsonArray byDefault{
        QJsonValue(QJsonArray{"solve", QString(GetParam()).remove(".expected"), "--json"})};
    const QTemporaryDir scratch;
    Finished last;
    for (const auto& command : expected["run"].toArray(byDefault)) {
        last = runCli(command.toVariant()
                          .toStringList()
                          .replaceInStrings("{here}", QFileInfo(GetParam()).path())
                          .replaceInStrings("{tmp}", scratch.path()));
        // A file's name may hold the very word that is looked for.
        static const QRegularExpression path(R"(/\S+/\S+)");
        last.errors = QString::fromStdString(last.errors).remove(path).toStdString();
        if (last.status == 2 && expected.contains("or_refused") &&
            holds(QString::fromStdString(last.errors), {{"mentions", expected["or_refused"]}}))
            return;
        ASSERT_THAT(last.status, testing::AnyOf(0, 1)) << last.errors;
    }

    const QJsonObject result = QJsonDocument::fromJson(last.output.c_str()).object();
    const QJsonObject values = expected["values"].toObject();
    ASSERT_FALSE(values.isEmpty());
    for (const QString& path : values.keys()) {
        const QJsonValue got =
            path == "said" ? QString::fromStdString(last.output + last.errors) : pick(result, path);
        EXPECT_TRUE(holds(got, values[path].toObject()))
            << path.toStdString() << " is " << textOf(got).left(300).toStdString() << ", and not "
            << textOf(values[path]).toStdString();
    }
}

INSTANTIATE_TEST_SUITE_P(Data, Case, testing::ValuesIn(casePaths()), nameOf);

} // namespace earthmat::test
