#!/bin/sh
# Takes a backup now, beside the scheduled ones. The services go on running.
set -eu
cd "$(dirname "$0")"
. ./common.sh

database back-up </dev/null
