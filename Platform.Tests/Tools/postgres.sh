#!/usr/bin/env bash
# Runs a PostgreSQL server for the tests, on loopback, until its input closes: postgres.sh FOLDER PORT [--delete]
set -euo pipefail
PATH=$PATH:$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -1)
command -v initdb >/dev/null || { echo "Install PostgreSQL 14 or later, as scripts/test does." >&2; exit 1; }

# PostgreSQL refuses to run as root.
as_owner=()
if [ "$(id -u)" -eq 0 ]; then
  chown postgres "$1"
  as_owner=(setpriv --reuid postgres --regid postgres --clear-groups)
fi

cd "$1"
[ -f PG_VERSION ] || "${as_owner[@]}" initdb --pgdata . --username platform --auth trust --encoding UTF8 --locale C.UTF-8 --no-sync >/dev/null
"${as_owner[@]}" postgres -D . -h 127.0.0.1 -p "$2" -k '' -c fsync=off -c max_connections=300 -c lc_messages=C &
read -r || true
kill -QUIT $!
wait $! || true
[ "${3:-}" != --delete ] || rm -rf "$1"
