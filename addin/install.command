#!/usr/bin/env bash
# Installs the xles app and command line for this user on macOS or Linux, with a Python of its own.
# With --uninstall it removes them. XLES_HOME chooses the folder. XLES_UV and XLES_PYTHON name a uv and a
# Python to use as they are. It runs in bash 3.2, which is what macOS has.
set -euo pipefail

python_version=3.12.14
uv_release=0.12.9

here=$(cd "$(dirname "$0")" && pwd)
if [ "$(uname -s)" = Darwin ]; then
    home=${XLES_HOME:-$HOME/Library/Application Support/xles}
    entry=$HOME/Applications/xles.command
    where="double-click xles in the Applications folder of your home folder"
else
    data=${XDG_DATA_HOME:-$HOME/.local/share}
    home=${XLES_HOME:-$data/xles}
    entry=$data/applications/xles.desktop
    where="choose xles among your applications"
fi
case $home in /*) ;; *) home=$PWD/$home ;; esac
marker=$home/made-by-xles.txt
program=$home/env/bin/xles
link=$HOME/.local/bin/xles
signature="# Written by install.command of xles."

fail() {
    printf '%s\n' "$@" "" "xles is not ready. Put right what is described above, then run this again." >&2
    exit 1
}

# Only what this script made is ever replaced or removed.
entry_is_ours() { [ -f "$entry" ] && grep -qxF "$signature" "$entry"; }
link_is_ours() { [ "$(readlink "$link" || true)" = "$program" ]; }

uninstall() {
    if entry_is_ours; then rm "$entry"; fi
    if link_is_ours; then rm "$link"; fi
    if [ -e "$marker" ]; then
        rm -rf "$home/env" "$home/python" "$home/uv"
        rm "$marker"
        rmdir "$home" 2>/dev/null || true
    fi
    echo "xles is removed."
}

claim_folder() {
    [ -e "$marker" ] && return
    if [ -e "$home/env" ] || [ -e "$home/python" ] || [ -e "$home/uv" ] || ! mkdir -p "$home" ||
        ! echo "uninstall.command removes the folders env, python and uv from here." >"$marker"; then
        fail "The folder $home holds other things or cannot be written to. Set XLES_HOME to a new folder."
    fi
}

# The hashes are those that uv's makers list for this release, in known-checksums.json of astral-sh/setup-uv.
download_uv() {
    local target hash archive=$home/uv/uv.tar.gz
    case "$(uname -s) $(uname -m)" in
    "Darwin arm64") target=aarch64-apple-darwin hash=301f72afaf54060f92da7016cb0115bd077f43a9c8e39c1d8170a0bac80fd398 ;;
    "Darwin x86_64") target=x86_64-apple-darwin hash=e1ca175824f1056589ce9908f7631879ebc3c36535b5e63dc06510beb370b4c1 ;;
    "Linux aarch64") target=aarch64-unknown-linux-gnu hash=c36fe17937ff6bd16dc42fc13854b5465999fcab2efe0af559381e945e3c6001 ;;
    "Linux x86_64") target=x86_64-unknown-linux-gnu hash=ec7a99cd05e0cd7f80243f135ce1361c76835cb0ee60055d14d20eba8eba1460 ;;
    *) return 1 ;;
    esac
    mkdir -p "$home/uv/$uv_release"
    curl --fail --location --silent --show-error --output "$archive" \
        "https://github.com/astral-sh/uv/releases/download/$uv_release/uv-$target.tar.gz" || return 1
    if [ "$({ shasum -a 256 || sha256sum; } <"$archive" 2>/dev/null | cut -c 1-64)" != "$hash" ]; then
        rm "$archive"
        fail "The download of uv does not have the expected SHA-256 hash, so it was deleted without being run."
    fi
    tar -xzf "$archive" --strip-components 1 -C "$home/uv/$uv_release" || { rm -rf "$home/uv" && return 1; }
    rm "$archive"
}

write_entry() {
    mkdir -p "$(dirname "$entry")"
    if [ "$(uname -s)" = Darwin ]; then
        printf '#!/bin/bash\n%s\nexec %q app\n' "$signature" "$program" >"$entry"
    else
        # A desktop entry escapes its command twice: once inside the quotes, and once as a value.
        printf '%s\n' "$signature" "[Desktop Entry]" Type=Application Name=xles "Categories=Office;" \
            "Comment=See and adjust a forecast in your browser" \
            "Exec=\"$(printf %s "$program" | sed 's/["`$\\]/\\&/g; s/\\/\\\\/g; s/%/%%/g')\" app" >"$entry"
    fi
    chmod +x "$entry"
}

install() {
    local uv=${XLES_UV:-$home/uv/$uv_release/uv} python=$home/env/bin/python
    local no_download="A download or its installation failed. Check the connection and the free space on the disk."
    [ -f "$here/../pyproject.toml" ] || fail "install.command needs the rest of the xles folder around it."
    claim_folder
    export UV_PYTHON_INSTALL_DIR=$home/python UV_NO_CACHE=1 UV_LINK_MODE=copy UV_SYSTEM_CERTS=1

    echo "Step 1 of 4: fetching uv, the program that installs Python."
    if [ ! -x "$uv" ]; then
        [ -z "${XLES_UV:-}" ] || fail "XLES_UV must be the path of uv."
        download_uv || uv=$(command -v uv) || fail "$no_download" "Or install uv yourself, and set XLES_UV to it."
    fi

    echo "Step 2 of 4: fetching Python."
    environment() { "$uv" venv --quiet --no-project --allow-existing "$@" "$home/env"; }
    if [ -n "${XLES_PYTHON:-}" ]; then
        environment --python "$XLES_PYTHON" || fail "XLES_PYTHON must be the path of a Python 3.11 or later."
    elif ! environment --managed-python --python "$python_version"; then
        echo "Looking for a Python on this computer instead."
        environment --no-python-downloads --python ">=3.11" || fail "$no_download"
    fi

    echo "Step 3 of 4: installing xles. This can take a few minutes."
    cd "$here/.."
    "$uv" pip sync --quiet --reinstall --require-hashes --only-binary :all: --python "$python" \
        addin/requirements.txt || fail "$no_download"
    "$uv" pip install --quiet --reinstall --no-deps --no-build-isolation --python "$python" . ||
        fail "$no_download"
    "$program" app --help >/dev/null || fail "xles was installed, but does not start."

    echo "Step 4 of 4: adding xles to your applications."
    if [ -e "$entry" ] && ! entry_is_ours; then fail "$entry is not xles's own. Move or rename it."; fi
    write_entry
    if [ ! -e "$link" ] && [ ! -L "$link" ]; then mkdir -p "$(dirname "$link")" && ln -s "$program" "$link"; fi
    printf '\n%s\n' "xles is installed. To make a forecast, $where."
    if link_is_ours; then echo "In a terminal it is $link."; else echo "In a terminal it is $program."; fi
}

case $* in
"") install ;;
--uninstall) uninstall ;;
*) echo "Run install.command by itself, or with --uninstall." >&2 && exit 2 ;;
esac
