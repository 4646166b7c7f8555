# The default image is Ubuntu 20.04, which has no Highway.
FROM gcr.io/oss-fuzz-base/base-builder:ubuntu-24-04
COPY . $SRC/clipcheck
RUN $SRC/clipcheck/scripts/install audit
WORKDIR $SRC/clipcheck
COPY .clusterfuzzlite/build.sh $SRC/
