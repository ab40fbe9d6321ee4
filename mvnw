#!/bin/sh
# Runs Maven with a JDK and a Maven version that can build this project. "./mvnw verify" builds the product and runs
# the unit tests.

root=$(CDPATH= cd -P -- "$(dirname "$0")" && pwd) || exit 1
. "$root/scripts/toolchain.sh"
require_jdk
require_maven
exec "$mvn" "$@"
