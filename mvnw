#!/usr/bin/env bash
# Runs the pinned Maven, which the installed Maven fetches the first time.
set -euo pipefail

version=3.9.16
cache="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper"
home="$cache/apache-maven-$version"

if [ ! -x "$home/bin/mvn" ]; then
  command -v mvn >/dev/null || { echo "mvnw: install Maven first; any version will do." >&2; exit 2; }
  mkdir -p "$cache"
  download=$(mktemp -d "$cache/download.XXXXXX")
  (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" "-DoutputDirectory=$download" >&2)
  tar -xzf "$download"/apache-maven-*.tar.gz -C "$download"
  [ -d "$home" ] || mv "$download/apache-maven-$version" "$home"
  rm -rf "$download"
fi

cd "$(dirname "$0")"
exec "$home/bin/mvn" "$@"
