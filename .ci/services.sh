# Chromium and PostgreSQL for .ci/run, which sets $scratch and $postgres_url.

apt_install() {
  local sudo=()
  [ "$(id -u)" = 0 ] || sudo=(sudo)
  "${sudo[@]}" apt-get update -qq
  "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@"
}

install_chromium() {
  command -v chromium || command -v chromium-browser || command -v google-chrome || apt_install chromium
}

# Whether the server at this URL answers, and lets us create databases.
postgres_answers() {
  .venv/bin/python - "$1" 2>/dev/null <<'PYTHON'
import sys, psycopg
with psycopg.connect(sys.argv[1], dbname="postgres", connect_timeout=5) as connection:
    allowed = connection.execute("SELECT rolcreatedb OR rolsuper FROM pg_roles WHERE rolname = user")
    sys.exit(not allowed.fetchone()[0])
PYTHON
}

find_or_start_postgres() {
  if [ -n "$postgres_url" ]; then
    postgres_answers "$postgres_url" && return
    echo "The server in DATABASE_URL does not answer, or does not let this user create databases." >&2
    exit 1
  fi
  postgres_url="postgres://$(id -un)@127.0.0.1/spanbook_ci_$$"
  postgres_answers "$postgres_url" || start_postgres
}

# A server of our own, in the scratch folder, on a free loopback port.
start_postgres() {
  compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || apt_install postgresql
  postgres_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
  local folder=$scratch/postgres port
  port=$(python3 -c 'import socket; print(socket.create_server(("127.0.0.1", 0)).getsockname()[1])')
  mkdir "$folder"
  if [ "$(id -u)" = 0 ]; then
    chmod o+x "$scratch"
    chown postgres "$folder"
  fi
  postgres_tool initdb --auth=trust --username=spanbook --encoding=UTF8 --locale=C.UTF-8 >/dev/null
  postgres_tool pg_ctl start --wait --log="$folder/log" -o "-h 127.0.0.1 -p $port -k $folder"
  postgres_url="postgres://spanbook@127.0.0.1:$port/spanbook_ci"
}

stop_postgres() {
  [ ! -f "$scratch/postgres/postmaster.pid" ] || postgres_tool pg_ctl stop --mode=fast
}

# PostgreSQL refuses to run as root.
postgres_tool() {
  local as=()
  [ "$(id -u)" != 0 ] || as=(runuser -u postgres --)
  (cd "$scratch/postgres" && "${as[@]}" "$postgres_bin/$1" --pgdata="$PWD" "${@:2}")
}
