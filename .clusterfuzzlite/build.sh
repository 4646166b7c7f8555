#!/usr/bin/env bash
# ClusterFuzzLite runs a copy of this script from $SRC, beside the checkout.
exec "${SRC:?}/clipcheck/fuzz/build.sh"
