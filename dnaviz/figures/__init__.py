"""Pure functions from records to Plotly figures.

A figure is a plain dict, because Plotly's own classes take longer to check one than a run takes
to compute; the tests put every figure through them. A module holds a chart and, beside it, the
function that gives its channels their values for one frame.
"""
