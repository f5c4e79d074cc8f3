#!/usr/bin/env bash
# Removes all that install.command made. Workbooks are not touched.
exec bash "$(dirname "$0")/install.command" --uninstall
