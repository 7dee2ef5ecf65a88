#!/bin/sh
# Installs the Debian packages that are missing, then the tools into a virtual environment over the system's Python.
# Usage: setup.sh ENVIRONMENT_FOLDER. It does nothing when all is there.
set -eu
environment=$1
requirements=$(dirname "$0")/../requirements-dev.txt
packages="qgis qgis-providers python3-qgis python3-gdal python3-scipy python3-pyproj python3-venv libopenblas0-pthread
    qttools5-dev-tools xvfb xauth poppler-utils fonts-dejavu-core git"

if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. Install the equivalents of these packages yourself: $packages" >&2
else
    missing=
    for package in $packages; do
        [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing="$missing $package"
    done
    if [ -n "$missing" ]; then
        echo "Installing$missing"
        [ "$(id -u)" = 0 ] && as_root= || as_root=sudo
        $as_root apt-get update -qq || echo "Some package lists could not be updated; trying with those at hand." >&2
        $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing >/dev/null
    fi
fi

wanted="$(/usr/bin/python3 -V) $(cksum < "$requirements")"
if [ "$(cat "$environment/installed" 2>/dev/null)" != "$wanted" ]; then
    echo "Installing the development tools into $environment"
    /usr/bin/python3 -m venv --clear --system-site-packages "$environment"
    "$environment/bin/python" -m pip install --quiet -r "$requirements"
    echo "$wanted" > "$environment/installed"
fi

# mypy sees the annotations of the oldest numpy that is supported, on every system. Those of 2.2 reject sound code.
if [ ! -d "$environment/types/numpy" ] && ! /usr/bin/python3 -c "import numpy; exit(numpy.__version__[:5] != '1.24.')"; then
    "$environment/bin/python" -m pip install --quiet --no-deps --no-compile --target "$environment/types" \
        --only-binary :all: --python-version 3.11 numpy==1.24.2
fi
