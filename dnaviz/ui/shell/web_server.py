"""What dnaviz adds to Streamlit's web server."""

import gc
import gzip
import threading
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache
from importlib.resources import files

from starlette.middleware import Middleware
from starlette.middleware.base import BaseHTTPMiddleware, RequestResponseEndpoint
from starlette.requests import Request
from starlette.responses import Response
from streamlit import App, get_option

from dnaviz import classroom
from dnaviz.fallbacks import library
from dnaviz.studies.workers import cores
from dnaviz.user_code.files import LOADED_FILES
from dnaviz.views.run_workers import RUN_WORKERS

OUR_SCRIPTS = "/component/dnaviz."
FOR_A_YEAR = "public, max-age=31536000, immutable"


async def keep_scripts(request: Request, call_next: RequestResponseEndpoint) -> Response:
    """Let browsers keep the player and Plotly, whose addresses change whenever they do.

    Streamlit alone would compress Plotly again for every page that is opened, and meanwhile
    answer nobody else.
    """
    path, encodings = request.url.path, request.headers.get("accept-encoding", "")
    if OUR_SCRIPTS in path and path.endswith("/plotly.min.js") and "gzip" in encodings:
        headers = {"Content-Encoding": "gzip", "Vary": "Accept-Encoding"}
        response = Response(_compressed_plotly(), headers=headers, media_type="text/javascript")
    else:
        response = await call_next(request)
    if OUR_SCRIPTS in path and response.status_code == 200:
        response.headers["Cache-Control"] = FOR_A_YEAR
    return response


MIDDLEWARE = [Middleware(BaseHTTPMiddleware, dispatch=keep_scripts)]


@asynccontextmanager
async def lifespan(_app: App) -> AsyncIterator[None]:
    """Start a classroom's workers, and open a browser unless `--no-browser` was given."""
    threading.Thread(target=_compressed_plotly, daemon=True).start()  # while the first page loads
    if classroom.is_on() and not LOADED_FILES:  # the workers would not know a user's own code
        RUN_WORKERS.start(cores())
        library("scipy.stats")  # with most of SciPy; a lesson would otherwise stop for its import
        gc.set_threshold(5000)  # a full collection holds up every visitor for a quarter of a second
    if not get_option("server.headless"):
        port, path = get_option("server.port"), get_option("server.baseUrlPath").strip("/")
        address = f"http://127.0.0.1:{port}/{path}"
        threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    yield
    RUN_WORKERS.stop()


@cache
def _compressed_plotly() -> bytes:
    return gzip.compress((files("plotly") / "package_data" / "plotly.min.js").read_bytes(), 6)
