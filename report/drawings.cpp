#include "report/drawings.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/truck_figures.hpp"
#include "report/palette.hpp"

namespace estiva::report {
namespace {

/// Lays two of the hold's axes on the page: one to the right, and one upwards.
struct Projection {
  std::size_t across;
  std::size_t up;
  double scale;
  double left;
  double bottom;

  [[nodiscard]] double x(Length at) const { return left + scale * static_cast<double>(at); }
  [[nodiscard]] double y(Length at) const { return bottom - scale * static_cast<double>(at); }
  [[nodiscard]] double extent(const Size& size, std::size_t axis) const {
    return scale * static_cast<double>(size[axis]);
  }

  [[nodiscard]] std::string rectangle(const Cuboid& place, std::string_view attributes) const {
    return fmt::format(R"(<rect x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}" {}/>)",
                       x(place.low[across]), y(place.high[up]), extent(place.size(), across),
                       extent(place.size(), up), attributes);
  }

  /// A block of drums, from above.
  [[nodiscard]] std::string circles(const Step& step, std::string_view attributes) const {
    std::string shapes;
    for (Length at = step.place.low[kX]; at < step.place.high[kX]; at += step.size[kX]) {
      for (Length side = step.place.low[kY]; side < step.place.high[kY]; side += step.size[kY])
        shapes += rectangle(Cuboid::at({at, side, 0}, step.size),
                            fmt::format(R"(rx="100%" {})", attributes));
    }
    return shapes;
  }

  /// The lines between a block's boxes, where they are at least `least` apart.
  [[nodiscard]] std::string seams(const Step& step, double least) const {
    const auto& [low, high] = step.place;
    std::string path;
    for (Length at = low[across] + step.size[across];
         at < high[across] && extent(step.size, across) >= least; at += step.size[across])
      path += fmt::format("M{:.1f} {:.1f}V{:.1f}", x(at), y(low[up]), y(high[up]));
    for (Length at = low[up] + step.size[up]; at < high[up] && extent(step.size, up) >= least;
         at += step.size[up])
      path += fmt::format("M{:.1f} {:.1f}H{:.1f}", x(low[across]), y(at), x(high[across]));
    return path.empty() ? "" : fmt::format(R"(<path class="seams" d="{}"/>)", path);
  }
};

constexpr double kWidth = 1000;
constexpr double kCabWidth = 74;
constexpr double kTopMargin = 8;

Projection projection_for(const Size& hold, std::size_t up) {
  constexpr double kHoldWidth = 880;
  constexpr double kMostHeight = 200;
  const double scale = std::min(kHoldWidth / static_cast<double>(hold[kX]),
                                kMostHeight / static_cast<double>(std::max(hold[kY], hold[kZ])));
  return {kX, up, scale, kCabWidth + 8, kTopMargin + scale * static_cast<double>(hold[up])};
}

std::string text_at(double x, double y, std::string_view text, std::string_view attributes = "") {
  return fmt::format(R"(<text x="{:.1f}" y="{:.1f}" {}>{}</text>)", x, y, attributes, text);
}

/// Far blocks first, so that the near ones cover them. A number is shown only where it is not
/// covered.
std::string blocks_of(const TruckView& truck, const Projection& view) {
  const std::vector<Step>& steps = truck.steps;
  std::vector<std::size_t> order(steps.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t i) {
    return view.up == kZ ? -steps[i].place.low[kY] : steps[i].place.high[kZ];
  });
  std::string shapes;
  std::string numbers;
  for (auto it = order.begin(); it != order.end(); ++it) {
    const Step& step = steps[*it];
    const std::string look =
        fmt::format(R"(class="block" fill="{}")", fill_of(truck.look_of(step)));
    shapes += view.up == kY && truck.is_round(step)
                  ? view.circles(step, look)
                  : view.rectangle(step.place, look) + view.seams(step, 9);
    const std::string number = std::to_string(*it + 1);
    const double half_width = 4.0 * static_cast<double>(number.size()) + 1;
    constexpr double kHalfHeight = 7;
    if (view.extent(step.place.size(), kX) < 2 * half_width ||
        view.extent(step.place.size(), view.up) < 2 * kHalfHeight)
      continue;
    const double x = (view.x(step.place.low[kX]) + view.x(step.place.high[kX])) / 2;
    const double y = (view.y(step.place.low[view.up]) + view.y(step.place.high[view.up])) / 2;
    const bool is_covered = std::any_of(it + 1, order.end(), [&](std::size_t nearer) {
      const auto& [low, high] = steps[nearer].place;
      return view.x(low[kX]) < x + half_width && x - half_width < view.x(high[kX]) &&
             view.y(high[view.up]) < y + kHalfHeight && y - kHalfHeight < view.y(low[view.up]);
    });
    if (!is_covered) numbers += text_at(x, y + 4.5, number, R"(class="step-number")");
  }
  return shapes + numbers;
}

/// The cab; or for a container, its closed end and its corner castings.
std::string front_of(const TruckView& truck, const Projection& view, const Locale& locale) {
  const double height = view.extent(truck.type().hold, view.up);
  const double middle = kTopMargin + height / 2;
  if (truck.is_container()) {
    std::string shapes = text_at(kCabWidth / 2 + 1, middle + 5, locale.say("Front", "Frente"));
    for (const double x : {view.x(0) - 6, view.x(truck.type().hold[kX]) - 8}) {
      for (const double y : {kTopMargin - 6, view.bottom - 8})
        shapes += fmt::format(
            R"(<rect class="casting" x="{:.1f}" y="{:.1f}" width="14" height="14"/>)", x, y);
    }
    return shapes;
  }
  const std::string cab =
      view.up == kZ
          ? fmt::format(R"(<path class="cab" d="M2 {0:.1f}v-{1:.1f}l22 -{2:.1f}H{3}V{0:.1f}z"/>)",
                        view.bottom, height * 0.45, height * 0.3, kCabWidth)
          : fmt::format(R"(<rect class="cab" x="2" y="{}" width="{}" height="{:.1f}" rx="12"/>)",
                        kTopMargin, kCabWidth - 2, height);
  return cab + text_at(kCabWidth / 2 + 1, view.up == kZ ? view.bottom - height * 0.2 : middle + 5,
                       locale.say("Cab", "Cabine"));
}

/// The hold with its load, its front and its door.
std::string body_of(const TruckView& truck, const Projection& view, const Locale& locale) {
  const Size& hold = truck.type().hold;
  const double height = view.extent(hold, view.up);
  const double door = view.x(hold[kX]);
  const double middle = kTopMargin + height / 2;
  std::string shapes = front_of(truck, view, locale);
  shapes += view.rectangle({{}, hold}, R"(class="hold")") + blocks_of(truck, view);
  for (const Cuboid& obstacle : truck.obstacles())
    shapes += view.rectangle(obstacle, R"(class="obstacle")");
  shapes +=
      fmt::format(R"(<path class="door" d="M{:.1f} {}v{:.1f}"/>)", door + 4, kTopMargin, height);
  return shapes + text_at(0, 0, locale.say("Door", "Porta"),
                          fmt::format(R"svg(transform="translate({:.1f} {:.1f}) rotate(90)")svg",
                                      door + 14, middle));
}

/// Round distances from the front wall.
std::string ruler_of(const Projection& view, Length length, const Locale& locale) {
  Length step = 1;
  for (int i = 0; view.scale * static_cast<double>(step) < 60; ++i)
    step = i % 3 == 1 ? step / 2 * 5 : step * 2;
  std::string marks;
  for (Length at = 0; at <= length; at += step) {
    marks += fmt::format(R"(<path class="tick" d="M{:.1f} {:.1f}v6"/>)", view.x(at), view.bottom);
    marks += text_at(view.x(at), view.bottom + 20,
                     at == 0 ? locale.length(0) : locale.decimal(length_text(at)));
  }
  return marks;
}

std::string figure_of(const std::string& caption, double height, const std::string& shapes) {
  return fmt::format(
      "<figure><figcaption>{0}</figcaption><div class=\"scroll\"><svg class=\"drawing\" "
      "viewBox=\"0 0 {1} {2:.0f}\" role=\"img\" aria-label=\"{0}\">{3}</svg></div></figure>\n",
      caption, kWidth, height, shapes);
}

}  // namespace

std::string side_drawing(const TruckView& truck, const Locale& locale) {
  const Projection view = projection_for(truck.type().hold, kZ);
  std::string shapes = body_of(truck, view, locale);
  std::string caption =
      locale.say("From the left side. The numbers are the loading steps.",
                 "Vista do lado esquerdo. Os números são os passos do carregamento.");
  if (const std::optional<Axles>& axles = truck.type().axles) {
    for (const Axle& axle : {axles->front, axles->rear})
      shapes += fmt::format(R"(<path class="axle" d="M{:.1f} {:.1f}l8 14h-16z"/>)",
                            std::clamp(view.x(axle.x), 10.0, kWidth - 10), view.bottom + 1);
    caption += locale.say(" Triangles mark the axles.", " Os triângulos marcam os eixos.");
  }
  if (!truck.type().obstacles.empty())
    caption += locale.say(" Dashed grey shapes are obstacles.",
                          " As formas cinza tracejadas são obstáculos.");
  return figure_of(caption, view.bottom + 18, shapes);
}

std::string top_drawing(const TruckView& truck, const Locale& locale) {
  const Projection view = projection_for(truck.type().hold, kY);
  return figure_of(locale.say("From above, with the left wall at the bottom.",
                              "Vista de cima, com a parede esquerda embaixo."),
                   view.bottom + 26,
                   body_of(truck, view, locale) + ruler_of(view, truck.type().hold[kX], locale));
}

std::string step_drawing(const TruckView& truck, std::size_t step) {
  constexpr double kSide = 96;
  constexpr std::size_t kMostLookedBack = 200;
  const Size& hold = truck.type().hold;
  const Step& own = truck.steps[step];
  const double scale = kSide / static_cast<double>(std::max(hold[kY], hold[kZ]));
  const Projection view{kY, kZ, scale, 2 + (kSide - scale * static_cast<double>(hold[kY])) / 2,
                        kSide + 2};

  // What stands beside or under the step is grey, and what is just beyond it white.
  std::vector<const Cuboid*> near;
  for (std::size_t i = step - std::min(step, kMostLookedBack); i < step; ++i) {
    if (truck.steps[i].place.high[kX] + hold[kY] / 2 >= own.place.low[kX])
      near.push_back(&truck.steps[i].place);
  }
  std::ranges::stable_sort(near, {}, [](const Cuboid* place) { return place->high[kX]; });
  std::string shapes = view.rectangle({{}, hold}, R"(class="hold")");
  for (const Cuboid* place : near)
    shapes += view.rectangle(
        *place, place->high[kX] > own.place.low[kX] ? R"(class="beside")" : R"(class="beyond")");
  for (const Cuboid& obstacle : truck.obstacles()) {
    if (shared_length(obstacle, own.place, kX) >= 0)
      shapes += view.rectangle(obstacle, R"(class="obstacle")");
  }
  shapes += view.rectangle(own.place, R"(class="own")") + view.seams(own, 3);

  const double along = kSide / static_cast<double>(hold[kX]);
  return fmt::format(
      R"(<svg viewBox="0 0 100 112" aria-hidden="true">{}<rect class="hold" x="2" y="103" width="{}" height="7"/><rect class="own" x="{:.1f}" y="103" width="{:.1f}" height="7"/></svg>)",
      shapes, kSide, 2 + along * static_cast<double>(own.place.low[kX]),
      along * static_cast<double>(own.place.size()[kX]));
}

}  // namespace estiva::report
