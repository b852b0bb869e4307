"""Draw `docs/report.png`, the README's picture of a report. It needs Chromium and Noto fonts."""

import sys
import tempfile
from pathlib import Path

import pandas as pd

sys.path.insert(0, str(Path(__file__).parents[1]))

from support import ROOT, run_chromium

import pandas_numeral as pn

TABLE = pd.DataFrame(
    {
        "id": ["۰۰۱۷", "۰۰۱۸", "۰۰۲۳", "۰۰۲۴", "۰۰۳۱"],
        "price": [
            "۳ میلیارد تومان",
            "۹۸۰ میلیون تومان",
            "توافقی",
            "۷۵۰ میلیون تومان",
            "۲ میلیارد تومان",
        ],
        "votes": ["১২,৪৫,৩০০", "৯৮,২০০", "—", "৭,৬৫০", "৪,১০০"],
        "depth": ["60.76 m", "5.05 m", "113 m", "8 m", "41 m"],
        "profit": ["△75", "310", "42", "△18", "19"],
        "salary": ["$53K-$91K", "$60K-$80K", "$41K-$50K", None, "$70K-$99K"],
    }
)

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        page = Path(folder, "report.html")
        page.write_text(
            f'<!doctype html><meta charset="utf-8">{pn.report(TABLE)._repr_html_()}', "utf-8"
        )
        size = "--window-size=822,512", "--force-device-scale-factor=1.5", "--hide-scrollbars"
        run_chromium(page, *size, f"--screenshot={ROOT / 'docs/report.png'}")
