#!/bin/sh
# Runs `make TARGET...` on this checkout inside a Debian 13 tree: QGIS 3.40, numpy 2 and pyproj 3.7. It needs root.
# The tree (about 3 GB) is built once, in $DEBIAN13_TREE, from the mirror that apt uses here.
set -eu
[ "$(id -u)" = 0 ] || exec sudo --preserve-env=CI,DEBIAN13_TREE,PYTEST_ARGUMENTS sh "$0" "$@"
tree=${DEBIAN13_TREE:-/var/cache/geotecto/debian13}
checkout=$(cd "$(dirname "$0")/.." && pwd)

if [ ! -e "$tree/.complete" ]; then
    echo "Building Debian 13 in $tree"
    apt-get update -qq || true
    command -v debootstrap >/dev/null || apt-get install -y -qq debootstrap >/dev/null
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | head -n 1)
    mkdir -p "$tree"
    debootstrap --variant=minbase --include=make,ca-certificates trixie "$tree" $mirror >/dev/null
    touch "$tree/.complete"
fi

# The tree reaches the package registries as this machine does.
cp -L /etc/resolv.conf /etc/hosts "$tree/etc/"
cp -L /etc/ssl/certs/ca-certificates.crt "$tree/etc/host-certificates.crt"
[ ! -e /etc/pip.conf ] || cp -L /etc/pip.conf "$tree/etc/"
mkdir -p "$tree/source/geotecto" "$tree/source/shared"

# The mounts live in a namespace of their own and end with it. The checkout is copied, so both systems can build.
exec unshare --mount sh -euc '
    tree=$1 checkout=$2
    shift 2
    mount --rbind /dev "$tree/dev"
    mount --rbind /proc "$tree/proc"
    mount -t tmpfs tmpfs "$tree/source/geotecto"
    mount -t tmpfs tmpfs "$tree/tmp"
    tar -C "$checkout" --exclude=./build --exclude=./.venv -cf - . | tar -C "$tree/source/geotecto" --no-same-owner -xf -
    [ ! -d "$checkout/../shared" ] || mount --bind -o ro "$checkout/../shared" "$tree/source/shared"
    exec chroot "$tree" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin CI="${CI:-}" OPENBLAS_NUM_THREADS=1 \
        PIP_CERT=/etc/host-certificates.crt ${PIP_INDEX_URL:+PIP_INDEX_URL="$PIP_INDEX_URL"} \
        ${http_proxy:+http_proxy="$http_proxy"} ${https_proxy:+https_proxy="$https_proxy"} \
        ${no_proxy:+no_proxy="$no_proxy"} PYTEST_ARGUMENTS="${PYTEST_ARGUMENTS:-}" \
        make -C /source/geotecto ENVIRONMENT=/opt/geotecto-tools "$@"
' sh "$tree" "$checkout" "$@"
