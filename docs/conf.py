"""Sphinx's settings. `.ci/run docs` builds the manual and the API page."""

from pandas_numeral import __version__

project = "pandas-numeral"
release = __version__
extensions = ["myst_parser", "numpydoc", "sphinx.ext.autodoc"]
myst_heading_anchors = 3
default_role = "code"
# Users copy the quoted options, so quotes stay straight.
smartquotes = False
autodoc_typehints = "none"
autodoc_inherit_docstrings = False
autodoc_default_options = {"members": True}
# The methods stand in full under their class, so they need no table with pages of their own.
numpydoc_show_class_members = False
# Wide enough for a line of 100 characters.
html_theme_options = {"page_width": "1200px", "body_max_width": "none"}
html_static_path = ["static"]
html_css_files = ["manual.css"]
html_show_copyright = False
