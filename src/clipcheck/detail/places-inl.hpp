// Words with a bit for each segment, turned into flags and lists without a branch. Included by
// vector.cpp; see analysis-inl.hpp on inclusion.

/// Bits 0, 2, 4 and 6, as four bytes.
HWY_INLINE std::uint32_t even_bits_as_bytes(unsigned set) {
  return ((set & 0x11U) * 0x1001U + (set & 0x44U) * 0x40040U) & 0x1010101U;
}

/// Bits 0, 4, … 28, as eight bytes.
HWY_INLINE std::uint64_t fourth_bits_as_bytes(std::uint64_t set) {
  set = (set | set << 16) & 0x0000111100001111U;
  set = (set | set << 8) & 0x0011001100110011U;
  return (set | set << 4) & 0x0101010101010101U;
}

/// Bits 0, 4, … 28, which must be all that are set, as one byte.
HWY_INLINE unsigned fourth_bits_packed(unsigned set) {
  return ((set | set >> 3) & 0x03030303U) * 0x01041040U >> 24;
}

/// Bits 0, 2, … 30, which must be all that are set, as two bytes: the lowest and the third.
HWY_INLINE unsigned even_bits_packed(unsigned set) {
  set = (set | set >> 1) & 0x33333333U;
  set = (set | set >> 2) & 0x0f0f0f0fU;
  return (set | set >> 4) & 0x00ff00ffU;
}

/// Appends `first + k` for each bit k of a byte. It writes eight numbers, whatever their count.
HWY_INLINE std::size_t append_places(unsigned byte, std::size_t first, std::uint16_t* list,
                                     std::size_t size) {
  static constexpr auto table = [] {
    std::array<std::array<std::uint16_t, 8>, 256> places{};
    for (std::size_t set = 0; set < places.size(); ++set) {
      for (std::uint16_t k = 0, count = 0; k < 8; ++k) {
        if ((set >> k & 1) != 0) places[set][count++] = k;
      }
    }
    return places;
  }();
  const hn::Full128<std::uint16_t> d;
  hn::StoreU(hn::LoadU(d, table[byte].data()) + hn::Set(d, static_cast<std::uint16_t>(first)), d,
             list + size);
  return size + std::popcount(byte);
}
