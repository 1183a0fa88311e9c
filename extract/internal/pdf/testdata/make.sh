#!/bin/sh
# Makes the encrypted fixtures with qpdf, an implementation that shares nothing with ours.
set -eu
cd "$(dirname "$0")"
qpdf --warning-exit-0 --no-warn plain.source plain.pdf
lock() { name=$1; shift; qpdf --allow-weak-crypto --object-streams=generate --encrypt "$@" -- plain.pdf "$name.pdf"; }
lock rc4-40 usér owner 40
lock rc4-128 usér owner 128 --use-aes=n
lock rc4-filter usér owner 128 --use-aes=n --force-V4
lock aes-128 usér owner 128 --use-aes=y --cleartext-metadata
lock aes-256-r5 usér owner 256 --force-R5
lock aes-256 usér owner 256
lock aes-256-open "" owner 256
rm plain.pdf
