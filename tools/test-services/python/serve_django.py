"""Serves one file as a Django app: serve_django.py FILE HOST PORT FOLDER."""

import importlib
import shutil
import sys
from pathlib import Path

import django
from django.apps import apps
from django.conf import settings
from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
from django.core.wsgi import get_wsgi_application
from django.db import connection

file, host, port, folder = sys.argv[1:]

# Models must belong to an installed package.
package = Path(folder, "app")
package.mkdir()
(package / "__init__.py").touch()
shutil.copy(file, package / "api.py")
sys.path.insert(0, folder)

settings.configure(
    SECRET_KEY="for tests",
    ALLOWED_HOSTS=["*"],
    ROOT_URLCONF="app.api",
    INSTALLED_APPS=["rest_framework", "django_filters", "app"],
    MIDDLEWARE=["django.middleware.common.CommonMiddleware"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": str(Path(folder, "db.sqlite3"))}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    USE_TZ=True,
    TIME_ZONE="UTC",
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "UNAUTHENTICATED_USER": None,
    },
)
django.setup()

api = importlib.import_module("app.api")
with connection.schema_editor() as editor:
    for model in apps.get_app_config("app").get_models():
        editor.create_model(model)
if hasattr(api, "seed"):
    api.seed()

server = ThreadedWSGIServer((host, int(port)), WSGIRequestHandler)
server.set_app(get_wsgi_application())
print(f"Django running on http://{host}:{port}")
server.serve_forever()
