#pragma once

namespace clipcheck {

/// Has each thread keep GMP's small blocks for their next use. Both oracles make and drop so many
/// that malloc would take a quarter of an audit. It holds for the whole process, so it is for a
/// program to call, and not a library.
void recycle_gmp_memory();

}  // namespace clipcheck
