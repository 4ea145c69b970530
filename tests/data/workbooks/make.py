#!/usr/bin/python3
"""Has LibreOffice write the workbooks in this folder. Needs libreoffice-calc, python3-uno and python3-openpyxl."""

import datetime
import os
import pathlib
import subprocess
import tempfile
import time

import openpyxl
import openpyxl.chart
import openpyxl.comments
import openpyxl.utils.datetime
import uno
from com.sun.star.beans import NamedValue, PropertyValue
from com.sun.star.connection import NoConnectException

FILTERS = {"xlsx": "Calc MS Excel 2007 XML", "xls": "MS Excel 97", "ods": "calc8"}


def survey():
    book = openpyxl.Workbook()
    book.active.title = "Old"
    book.active["A1"] = 5
    book.active.sheet_state = "hidden"
    sheet = book.create_sheet("Süd")
    book.active = 1
    sheet.append(["Line Ω north"])
    sheet.append(["Spacing", "R", "old", "Probe\ndepth", "Other"])
    for row in [(1, 15.9, 7, 0.3), (2, 7.96, 7), (4, 999, 7), (8, -1.99, 7)]:
        sheet.append(row)
    sheet["A3"].comment = openpyxl.comments.Comment("Wet at 12 m", "")
    sheet.row_dimensions[5].hidden = True
    sheet.column_dimensions["C"].hidden = True
    sheet["D4"] = 0.9
    others = [(0.618, "0.0%"), (datetime.date(2026, 3, 14), "dd/mm/yyyy"), ("=1/0", "General"),
              ("=A6*2", '0" ft"'), ('="a"&"b"', "General"), ('=IF(A3>0,"",1)', "General"), (1500, '0.0," kΩ"'),
              (0.5, '[<1]0.0" in";0.0" ft"'), (5, '[<1]0.0" in";0.0" ft"'), (3, "[$Ω]0.0"), (12, '0"%"')]
    for row, (value, code) in enumerate(others, 3):
        sheet.cell(row, 5, value).number_format = code
    for row in range(3, 7):
        sheet.cell(row, 1).number_format = '0.0" ft"'
    sheet["B4"].number_format = "0.00\\ \\m\\Ω"
    chart = openpyxl.chart.LineChart()
    chart.add_data(openpyxl.chart.Reference(sheet, 2, 3, 2, 6))
    sheet.add_chart(chart, "G2")
    # More than one record of an .xls can hold, in narrow letters and in wide.
    notes = book.create_sheet("Notes")
    for text in ["n" * 9000, "Ω" * 9000, "last"]:
        notes.append([text])
    return book


def readings():
    book = openpyxl.Workbook()
    book.active.append(["a (m)", "R (ohm)", "Remarks"])
    for row, spacing in enumerate([1, 2, 4, 8], 2):
        book.active.append([spacing, f"=100/(2*PI()*A{row})", '="dry"'])
        book.active.cell(row, 1).number_format = '0.0" m"'
    return book


def dated():
    book = openpyxl.Workbook()
    book.epoch = openpyxl.utils.datetime.CALENDAR_MAC_1904
    book.active["A1"] = datetime.date(2026, 3, 14)
    return book


def properties(**values):
    return tuple(PropertyValue(Name=name, Value=value) for name, value in values.items())


with tempfile.TemporaryDirectory() as folder:
    link = f"pipe,name=workbooks{os.getpid()};urp;"
    office = subprocess.Popen(["soffice", f"-env:UserInstallation=file://{folder}", "--headless", "--accept=" + link])
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    while True:
        try:
            desktop = resolver.resolve(f"uno:{link}StarOffice.ServiceManager").createInstance("com.sun.star.frame.Desktop")
            break
        except NoConnectException:
            time.sleep(0.5)
    for name, book in [("survey", survey()), ("readings", readings()), ("1904", dated()), ("locked", dated())]:
        book.save(f"{folder}/{name}.xlsx")
        document = desktop.loadComponentFromURL(f"file://{folder}/{name}.xlsx", "_blank", 0, properties(Hidden=True))
        if name == "survey":
            # Merged here, since only LibreOffice keeps the value in D4.
            for cells in ["A1:H1", "D3:D6"]:
                document.Sheets.getByIndex(1).getCellRangeByName(cells).merge(True)
        for ending, kind in FILTERS.items():
            path = pathlib.Path(__file__).resolve().with_name(f"{name}.{ending}")
            options = {"Password": "x"} if name == "locked" else {}
            if name == "locked" and ending == "xlsx":
                options = {"EncryptionData": uno.Any("[]com.sun.star.beans.NamedValue", (NamedValue("CryptoType", "Standard"), NamedValue("OOXPassword", "x")))}
            document.storeToURL(path.as_uri(), properties(FilterName=kind, **options))
        document.close(True)
    desktop.terminate()
    office.wait()
