// Which of Highway's instruction sets the library uses. Include it before Highway's headers.
#pragma once

// The first would add nothing here, and Highway 1.0 does not compile when -march selects it. The
// others have no fixed number of lanes.
#define HWY_DISABLED_TARGETS (HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)

/// The proofs assume a fused multiply-add, so targets without one take the portable path.
#define CLIPCHECK_VECTOR_TARGET                \
  ((HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX2) || \
   (HWY_ARCH_ARM_A64 && HWY_TARGET != HWY_SCALAR && HWY_TARGET != HWY_EMU128))
