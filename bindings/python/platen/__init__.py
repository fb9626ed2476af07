"""Compiles XML receipt and label templates to printer bytes.

    platen.load_template("receipt.xml").compile(order, "epson-tm-t20iii").bytes
"""

from ._library import version as _version
from ._options import Options
from ._printer import Printer
from ._template import Template, load_template
from ._values import (Diagnostic, Extent, Outcome, PlatenError, Preview, PrintError, Program, Progress, Status)
from ._workspace import Target, targets

__version__ = _version()
__all__ = ["Diagnostic", "Extent", "Options", "Outcome", "PlatenError", "Preview", "PrintError", "Printer", "Program",
           "Progress", "Status", "Target", "Template", "load_template", "targets"]
