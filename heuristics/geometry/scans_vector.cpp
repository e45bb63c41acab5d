// Highway compiles this file once for each instruction set. Only its headers are used: loading its
// library takes longer than planning a small shipment, so the choice of set is made here.
#include <bit>

#include "heuristics/geometry/scans.hpp"

// The same sets are built whatever the compiler's own target is.
#define HWY_COMPILE_ALL_ATTAINABLE
#define HWY_DISABLED_TARGETS \
  (HWY_SSSE3 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#define HWY_DISABLE_PCLMUL_AES
#define HWY_DISABLE_F16C
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "heuristics/geometry/scans_vector.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace estiva::heuristics::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Lanes = hn::CappedTag<Cell, Columns::kLanes>;
using Vector = hn::Vec<Lanes>;
using Mask = hn::Mask<Lanes>;

/// As many regions as one vector holds.
struct Batch {
  const Columns::Chunk& chunk;
  std::size_t lane;

  [[nodiscard]] HWY_INLINE Vector low(std::size_t axis) const {
    return hn::Load(Lanes{}, &chunk.low[axis][lane]);
  }
  [[nodiscard]] HWY_INLINE Vector high(std::size_t axis) const {
    return hn::Load(Lanes{}, &chunk.high[axis][lane]);
  }
  [[nodiscard]] HWY_INLINE Vector tag() const { return hn::Load(Lanes{}, &chunk.tag[lane]); }
  [[nodiscard]] HWY_INLINE Vector note() const { return hn::Load(Lanes{}, &chunk.note[lane]); }
};

HWY_INLINE Vector all(Cell value) {
  return hn::Set(Lanes{}, value);
}

HWY_INLINE Vector shared(const Batch& batch, const Region& region, std::size_t axis) {
  return hn::Min(batch.high(axis), all(region.high[axis])) -
         hn::Max(batch.low(axis), all(region.low[axis]));
}

struct Holding {
  Cells size;
  Cell least_tag;

  [[nodiscard]] HWY_INLINE Vector slack(const Batch& batch, std::size_t axis) const {
    return batch.high(axis) - batch.low(axis) - all(size[axis]);
  }
  HWY_INLINE Mask operator()(const Batch& batch) const {
    const Vector signs = hn::Or(hn::Or(slack(batch, kX), slack(batch, kY)),
                                hn::Or(slack(batch, kZ), batch.tag() - all(least_tag)));
    return hn::Gt(signs, all(-1));
  }
};

struct Noted {
  Cell note;

  HWY_INLINE Mask operator()(const Batch& batch) const {
    return hn::And(hn::Gt(batch.tag(), all(0)), hn::Eq(batch.note(), all(note)));
  }
};

struct Meeting {
  Region region;

  HWY_INLINE Mask operator()(const Batch& batch) const {
    const Vector signs = hn::Or(hn::Or(shared(batch, region, kX), shared(batch, region, kY)),
                                shared(batch, region, kZ));
    return hn::Gt(signs, all(-1));
  }
};

struct Concerning {
  Region region;
  int rank;

  /// Whether the later of the two ranks is the one further out along the axis.
  [[nodiscard]] HWY_INLINE Mask in_the_way(const Batch& batch, std::size_t axis) const {
    const Vector lead = batch.tag() - all(rank);
    const Mask beyond = hn::Gt(batch.low(axis), all(region.low[axis]));
    return hn::Gt(hn::IfThenElse(beyond, lead, hn::Neg(lead)), all(0));
  }
  HWY_INLINE Mask operator()(const Batch& batch) const {
    const Vector in_z = shared(batch, region, kZ);
    const Mask stacked = hn::And(hn::Gt(shared(batch, region, kX), all(0)),
                                 hn::Or(hn::Eq(in_z, all(0)), in_the_way(batch, kZ)));
    const Mask in_line = hn::And(hn::Gt(in_z, all(0)), in_the_way(batch, kX));
    return hn::And(hn::Gt(shared(batch, region, kY), all(0)), hn::Or(stacked, in_line));
  }
};

struct Maximal {
  const Columns& pieces;
  const Columns& spaces;
  std::span<const std::uint32_t> listed;

  /// -1 where the region is not within the other, and 0 where it is.
  HWY_INLINE static Vector sticks_out(const Batch& batch, const Region& other) {
    const auto margins = [&](std::size_t axis) HWY_ATTR {
      return hn::Or(batch.low(axis) - all(other.low[axis]),
                    all(other.high[axis]) - batch.high(axis));
    };
    return hn::BroadcastSignBit(hn::Or3(margins(kX), margins(kY), margins(kZ)));
  }
  HWY_INLINE Mask operator()(const Batch& batch) const {
    Vector containers = all(static_cast<Cell>(pieces.size() + listed.size()));  // Itself is one.
    for (const std::uint32_t i : listed) containers += sticks_out(batch, spaces.region(i));
    for (std::size_t i = 0; i < pieces.size(); ++i)
      containers += sticks_out(batch, pieces.region(i));
    return hn::Lt(containers, all(2));
  }
};

template <class Test>
HWY_INLINE std::size_t select(const Columns& columns, std::uint32_t* out, const Test test) {
  constexpr Lanes kLanes;
  const std::size_t size = columns.size();
  const std::size_t step = hn::Lanes(kLanes);
  Vector positions = hn::Iota(kLanes, 0);
  std::size_t count = 0;
  for (std::size_t i = 0; i < size; i += step) {
    const Mask in_use = hn::Lt(positions, all(static_cast<Cell>(size)));
    const Mask passed = hn::And(in_use, test(Batch{columns.chunk_of(i), i % Columns::kLanes}));
#if HWY_TARGET == HWY_AVX3
    // Not CompressStore: its instruction is very slow on AMD's Zen 4.
    const hn::RebindToUnsigned<Lanes> whole;
    hn::StoreU(hn::BitCast(whole, hn::Compress(positions, passed)), whole, out + count);
    count += hn::CountTrue(kLanes, passed);
#else
    // These sets have no instruction to compress, and Highway's stand-in is slower than a loop.
    std::array<std::uint8_t, 8> bytes{};
    hn::StoreMaskBits(kLanes, passed, bytes.data());
    for (unsigned bits = bytes[0]; bits != 0; bits &= bits - 1) {
      out[count++] = static_cast<std::uint32_t>(i) + static_cast<unsigned>(std::countr_zero(bits));
    }
#endif
    positions += all(static_cast<Cell>(step));
  }
  return count;
}

std::size_t holding(const Columns& columns, const Cells& size, Cell least_tag, std::uint32_t* out) {
  return select(columns, out, Holding{size, least_tag});
}

std::size_t lowest_noted(const Columns& columns, std::uint32_t* out) {
  constexpr Lanes kLanes;
  const auto step = static_cast<Cell>(hn::Lanes(kLanes));
  Vector positions = hn::Iota(kLanes, 0);
  Vector lowest = all(INT32_MAX);
  for (std::size_t i = 0; i < columns.size(); i += hn::Lanes(kLanes), positions += all(step)) {
    const Batch batch{columns.chunk_of(i), i % Columns::kLanes};
    const Mask counts = hn::And(hn::Lt(positions, all(static_cast<Cell>(columns.size()))),
                                hn::Gt(batch.tag(), all(0)));
    lowest = hn::IfThenElse(counts, hn::Min(lowest, batch.note()), lowest);
  }
  return select(columns, out, Noted{hn::GetLane(hn::MinOfLanes(kLanes, lowest))});
}

std::size_t meeting(const Columns& columns, const Region& region, std::uint32_t* out) {
  return select(columns, out, Meeting{region});
}

std::size_t concerning(const Columns& columns, const Region& region, int rank, std::uint32_t* out) {
  return select(columns, out, Concerning{region, rank});
}

std::size_t maximal(const Columns& pieces, const Columns& spaces,
                    std::span<const std::uint32_t> listed, std::uint32_t* out) {
  return select(pieces, out, Maximal{pieces, spaces, listed});
}

using RealLanes = hn::Rebind<float, Lanes>;
using Reals = hn::Vec<RealLanes>;

HWY_INLINE Reals real(Vector value) {
  return hn::ConvertTo(RealLanes{}, value);
}

HWY_INLINE Reals all_real(float value) {
  return hn::Set(RealLanes{}, value);
}

/// In the scalar code's order of operations, so that the sums agree to the bit.
template <std::size_t Axis>
HWY_INLINE Reals contact_along(const Batch& batch, const Surroundings& around) {
  const Reals tolerance = all_real(around.tolerance) * real(batch.high(Axis) - batch.low(Axis));
  Reals contact = all_real(0);
  const auto add = [&](const Region& other, Vector gap) HWY_ATTR {
    const Reals area = real(hn::Max(all(0), shared(batch, other, (Axis + 1) % 3))) *
                       real(hn::Max(all(0), shared(batch, other, (Axis + 2) % 3)));
    contact += hn::IfThenElseZero(hn::Le(real(gap), tolerance), area);
  };
  for (const Region& other : around.sides[Axis][0])
    add(other, batch.low(Axis) - all(other.high[Axis]));
  for (const Region& other : around.sides[Axis][1])
    add(other, all(other.low[Axis]) - batch.high(Axis));
  return contact;
}

void covered(const Columns::Chunk& regions, const Surroundings& around, float* out) {
  for (std::size_t lane = 0; lane < Columns::kLanes; lane += hn::Lanes(Lanes{})) {
    const Batch batch{regions, lane};
    const Reals x = real(batch.high(kX) - batch.low(kX));
    const Reals y = real(batch.high(kY) - batch.low(kY));
    const Reals z = real(batch.high(kZ) - batch.low(kZ));
    const Reals half = x * y + y * z + z * x;
    const Reals contact = contact_along<kX>(batch, around) + contact_along<kY>(batch, around) +
                          contact_along<kZ>(batch, around);
    hn::StoreU(contact / hn::Max(all_real(1), half + half), RealLanes{}, out + lane);
  }
}

// Highway also compiles its own fallback, for which scalar_scans() stands in.
[[maybe_unused]] constexpr Scans scans_named(std::string_view name) {
  return {name, holding, meeting, concerning, maximal, lowest_noted, covered};
}

}  // namespace
}  // namespace estiva::heuristics::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace estiva::heuristics {
namespace {

std::vector<const Scans*> detect_scans() {
  std::vector<const Scans*> found;
#if HWY_ARCH_X86_64
  const bool sse4 = __builtin_cpu_supports("sse4.2");
  const bool avx2 = sse4 && __builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
                    __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("fma");
  const bool avx512 = avx2 && __builtin_cpu_supports("avx512f") &&
                      __builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512bw");
  static constexpr Scans kAvx512 = N_AVX3::scans_named("avx512");
  static constexpr Scans kAvx2 = N_AVX2::scans_named("avx2");
  static constexpr Scans kSse4 = N_SSE4::scans_named("sse4");
  if (avx512) found.push_back(&kAvx512);
  if (avx2) found.push_back(&kAvx2);
  if (sse4) found.push_back(&kSse4);
#elif HWY_ARCH_ARM_A64
  static constexpr Scans kNeon = N_NEON::scans_named("neon");
  found.push_back(&kNeon);
#endif
  found.push_back(&scalar_scans());
  return found;
}

}  // namespace

std::span<const Scans* const> available_scans() {
  static const std::vector<const Scans*> found = detect_scans();
  return found;
}

}  // namespace estiva::heuristics
#endif
