// librsvg is handed the bytes with no base address. It then loads nothing but data: URIs, whether an <image>, a <use>,
// a style sheet or an XInclude asks, and that is what confines a drawing. It leaves out in silence what it may not
// load, so svg_contents looks for such references first, to tell the user.

#include "layout/picture/svg.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "core/diagnostics.h"
#include "layout/picture/loaded_library.h"
#include "layout/picture/svg_contents.h"

namespace platen::layout {
namespace {

/// What is used of the stable C interfaces of librsvg 2.52, GLib and cairo.
struct Librsvg {
  struct Failure {
    std::uint32_t domain;
    int code;
    char* message;
  };
  struct Area {
    double x, y, width, height;
  };
  struct Measure {
    double value;
    int unit;

    bool is_on_paper() const { return unit >= 4; }  // After %, px, em and ex come in, cm, mm, pt and pc.
  };
  using Release = void(void*);
  using Open = void*(const char* bytes, std::size_t size, Failure**);
  using SetDpi = void(void* handle, double);
  using GetMeasures = void(void* handle, int* has_width, Measure*, int* has_height, Measure*, int* has_box, Area*);
  using GetPixels = int(void* handle, double* width, double* height);
  using Render = int(void* handle, void* context, const Area*, Failure**);
  using MakeSurface = void*(void* pixels, int format, int width, int height, int stride);
  using MakeContext = void*(void* surface);
  using Scale = void(void* context, double, double);

  LoadedLibrary library{"librsvg-2.so.2", "SVG pictures", "librsvg2-2"};
  Open* open = library.function<Open>("rsvg_handle_new_from_data");
  SetDpi* set_dpi = library.function<SetDpi>("rsvg_handle_set_dpi");
  GetMeasures* get_measures = library.function<GetMeasures>("rsvg_handle_get_intrinsic_dimensions");
  GetPixels* get_pixels = library.function<GetPixels>("rsvg_handle_get_intrinsic_size_in_pixels");
  Render* render = library.function<Render>("rsvg_handle_render_document");
  Release* close = library.function<Release>("g_object_unref");
  Release* free_failure = library.function<Release>("g_error_free");
  MakeSurface* make_surface = library.function<MakeSurface>("cairo_image_surface_create_for_data");
  Release* free_surface = library.function<Release>("cairo_surface_destroy");
  MakeContext* make_context = library.function<MakeContext>("cairo_create");
  Release* free_context = library.function<Release>("cairo_destroy");
  Scale* scale = library.function<Scale>("cairo_scale");
};

const Librsvg& librsvg() {
  static const Librsvg loaded;
  return loaded;
}

constexpr double kCssPixelsPerInch = 96;

class Drawing {
 public:
  explicit Drawing(const Source& file) : file_(file) {
    Librsvg::Failure* failure = nullptr;
    handle_.reset(rsvg_.open(file.bytes.data(), file.bytes.size(), &failure));
    if (!handle_) throw refusal(failure);
    rsvg_.set_dpi(handle_.get(), kCssPixelsPerInch);
    measure();
  }

  PictureFacts facts() const {
    constexpr double kLongerSide = 2000;
    const double scale = kLongerSide / std::max(page_.width, page_.height);
    return {.size = {std::max(to_dots(page_.width * scale), 1), std::max(to_dots(page_.height * scale), 1)},
            .drawn_width = is_on_paper_ ? Length{page_.width * 25.4 / kCssPixelsPerInch, Unit::Millimetres}
                                        : Length{page_.width, Unit::Dots}};
  }

  Greys draw(Size size) const {
    constexpr int kOpaqueRgb = 1;  // CAIRO_FORMAT_RGB24
    std::vector<std::uint32_t> pixels(static_cast<std::size_t>(size.width) * size.height, 0xFFFFFFFF);
    {
      const Owned surface(rsvg_.make_surface(pixels.data(), kOpaqueRgb, size.width, size.height, 4 * size.width),
                          rsvg_.free_surface);
      const Owned context(rsvg_.make_context(surface.get()), rsvg_.free_context);
      rsvg_.scale(context.get(), size.width / page_.width, size.height / page_.height);
      Librsvg::Failure* failure = nullptr;
      if (rsvg_.render(handle_.get(), context.get(), &page_, &failure) == 0) throw refusal(failure);
    }
    Greys picture{size, std::vector<std::uint8_t>(pixels.size())};
    std::ranges::transform(pixels, picture.shades.begin(), [](std::uint32_t pixel) {
      return shade_of(pixel >> 16 & 0xFF, pixel >> 8 & 0xFF, pixel & 0xFF);
    });
    return picture;
  }

 private:
  using Owned = std::unique_ptr<void, Librsvg::Release*>;

  /// By `width` and `height`, and by the viewBox for what they leave open.
  void measure() {
    int has_width = 0;
    int has_height = 0;
    int has_box = 0;
    Librsvg::Measure width{};
    Librsvg::Measure height{};
    Librsvg::Area box{};
    rsvg_.get_measures(handle_.get(), &has_width, &width, &has_height, &height, &has_box, &box);
    if (rsvg_.get_pixels(handle_.get(), &page_.width, &page_.height) != 0) {
      is_on_paper_ = width.is_on_paper();
    } else if (has_box != 0) {
      const Librsvg::Measure& given = width.unit != 0 ? width : height;
      const double side = width.unit != 0 ? box.width : box.height;
      const double scale = given.unit != 0 ? pixels_in(given) / side : 1;
      page_ = {0, 0, box.width * scale, box.height * scale};
      is_on_paper_ = given.is_on_paper();
    }
    const auto is_size = [](double side) { return side > 1e-6 && side < 1e9; };
    if (is_size(page_.width) && is_size(page_.height)) return;
    throw Error({}, fmt::format("the drawing '{}' has no size", file_.name),
                {"give its <svg> a viewBox, or a width and a height"});
  }

  static double pixels_in(Librsvg::Measure measure) {
    constexpr double kInch = kCssPixelsPerInch;
    constexpr double kPixels[] = {0, 1, 12, 6, kInch, kInch / 2.54, kInch / 25.4, kInch / 72, kInch / 6};
    return measure.unit < std::ssize(kPixels) ? measure.value * kPixels[measure.unit] : 0;
  }

  Error refusal(Librsvg::Failure* failure) const {
    std::string cause = failure != nullptr ? failure->message : "librsvg gives no reason";
    if (failure != nullptr) rsvg_.free_failure(failure);
    cause.resize(std::min(cause.find('\n'), cause.size()));
    return {
        {}, fmt::format("cannot draw '{}': {}", file_.name, cause), {"open it in an editor and save it as plain SVG"}};
  }

  const Source& file_;
  const Librsvg& rsvg_ = librsvg();
  Owned handle_{nullptr, rsvg_.close};
  Librsvg::Area page_{};  ///< In CSS pixels.
  bool is_on_paper_ = false;
};

}  // namespace

PictureFacts examine_svg(const Source& file) {
  const SvgContents contents = check_svg_contents(file);
  PictureFacts facts = Drawing(file).facts();
  facts.has_text = contents.has_text;
  return facts;
}

/// Drawn at twice the size, a line thinner than a dot is still dark enough for dithering to find and keep.
Greys draw_svg(const Source& file, Size dots) {
  constexpr int kLongestSide = 32'767;  // cairo's.
  const int longer = std::max(dots.width, dots.height);
  if (longer > kLongestSide) {
    throw Error({}, fmt::format("this drawing would be {} dots long, over the limit of {}", longer, kLongestSide));
  }
  const int times = 2 * longer <= kLongestSide && std::int64_t{dots.width} * dots.height <= 4'000'000 ? 2 : 1;
  return Drawing(file).draw({dots.width * times, dots.height * times});
}

}  // namespace platen::layout
