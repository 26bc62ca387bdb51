# frozen_string_literal: true

module Wronski
  # How firmly a row holds on to the one before it.
  module Bond
    SECTION = 0
    BLOCK = 1
    PLOT = 2
    WITHIN = 3
    HEADING = 4
  end

  # A line on its way to a page: marks with their distances from the margin, and the space before it.
  # Rows with the same frame are boxed together; a rule is a line in that grey across the page.
  Row = Struct.new :marks, :above, :below, :space, :bond, :frame, :rule do
    def height = above + below
  end

  # Breaks rows into pages, at the loosest bond that wastes no great part of a page.
  class Pages
    # The share of a page that may stay empty so that a section starts on the next.
    WASTE = 0.22
    # Likewise, so that a plot stays with its text.
    WASTE_FOR_A_PLOT = 0.35
    # How far a picture may shrink to stay on the page of its text.
    SMALLEST_PICTURE = 0.75

    def initialize height
      @height = height
    end

    def of rows
      pages = []
      until rows.empty?
        rows = rows.drop 1 if rows[0].rule && rows.size > 1
        squeeze rows
        pages << rows.take(cut(rows))
        rows = rows.drop pages[-1].size
      end
      pages
    end

    private

    # Shrinks the first row that misses the page, if it is a picture that nearly fits.
    def squeeze rows
      before = rows.take fitting(rows)
      row = rows[before.size]
      x, picture = row&.marks&.first
      return unless Picture === picture

      room = @height + rows[0].space - before.sum { |above| above.space + above.height } - row.space - row.below
      scale = (room - 0.1) / picture.above
      return if scale < SMALLEST_PICTURE

      row.above = scale * picture.above
      row.marks = [[x + (1 - scale) * picture.width / 2, Picture.new(scale * picture.width, row.above, 0, picture.figure)]]
    end

    def cut rows
      fitting = fitting rows
      return fitting if fitting == rows.size

      section, block, plot, within = [Bond::SECTION, Bond::BLOCK, Bond::PLOT, Bond::WITHIN].map do |bond|
        fitting.downto(1).find { |index| rows[index].bond <= bond }
      end
      return section if section && waste(rows.take(section)) <= WASTE
      return block if block && fits_on_a_page?(rows.drop(block), Bond::BLOCK) && waste(rows.take(block)) <= WASTE_FOR_A_PLOT
      return plot if plot && fits_on_a_page?(rows.drop(plot), Bond::PLOT)

      within || fitting
    end

    def waste(rows) = 1 - rows.sum { |row| row.space + row.height } / @height

    # Whether the rows do, as far as they hold together more firmly than this.
    def fits_on_a_page? rows, bond
      size = 1 + rows.drop(1).take_while { |row| row.bond > bond }.size
      fitting(rows) >= size
    end

    # How many rows go on a page; at least one.
    def fitting rows
      used = -rows[0].space
      [rows.take_while { |row| (used += row.space + row.height) <= @height }.size, 1].max
    end
  end

  # Draws rows on the current page of a Prawn document.
  class Ink
    GLYPH_BOX = [-4000, -4000, 4000, 4000].freeze

    def initialize pdf, fonts
      @pdf = pdf
      @fonts = fonts
      @glyphs = {}
    end

    def page rows
      y = @pdf.bounds.height + rows[0].space
      placed = rows.map { |row| [row, (y -= row.space + row.height) + row.below] }
      placed.each { |row, baseline| row row, baseline }
      placed.select { |row, _| row.frame }.group_by { |row, _| row.frame }.each_value do |framed|
        top = framed[0][1] + framed[0][0].above + Converter::PADDING
        bottom = framed[-1][1] - framed[-1][0].below - Converter::PADDING
        stroke(0, 0.7) { @pdf.rectangle [0, top], @pdf.bounds.width, top - bottom }
      end
    end

    def row row, baseline
      stroke(row.rule, 0.5) { @pdf.horizontal_line 0, @pdf.bounds.width, at: baseline } if row.rule
      @color = nil
      row.marks.chunk_while { |left, right| one_string? left, right }.each do |run|
        x, mark = run[0]
        case mark
        when Text then text run, baseline
        when Formula then formula mark, x, baseline
        when Shaped then shaped mark, x, baseline
        else picture mark, x, baseline
        end
      end
    end

    private

    # Whether both are text in one font, with a single space or nothing between them.
    def one_string?((x, left), (next_x, right))
      return false unless Text === left && Text === right && left.font.equal?(right.font) && left.style == right.style

      gap = next_x - x - left.width
      gap.abs < 0.01 || (gap - left.font.compute_width_of(' ', size: left.style.size)).abs < 0.01
    end

    def text run, baseline
      x, first = run[0]
      string = first.string.dup
      run.each_cons(2) { |(at, left), (to, right)| string << (to - at - left.width > 0.01 ? ' ' : '') << right.string }
      color first.style
      @pdf.set_font first.font, first.style.size
      @pdf.draw_text! string, at: [x, baseline], kerning: false
    end

    # The outlines that the HTML has as SVG. Each glyph is in the file once, as a form.
    def formula mark, x, baseline
      forms = @pdf.page.xobjects
      mark.drawing['glyphs'].each do |name, operators|
        forms[name] ||= @glyphs[name] ||= form(operators)
      end
      color mark.style
      @pdf.add_content "q #{placing mark.size / 1000, x, baseline}\n#{mark.drawing['operators']}Q"
      hidden_text mark.text, mark, x, baseline unless mark.text.strip.empty?
    end

    # A box that is not seen stands for the word, so that it can be found and copied. Readers of
    # PDFs expect the letters in the order in which they stand on the page.
    def shaped mark, x, baseline
      letters = mark.right_to_left ? mark.text.reverse : mark.text
      color mark.style
      @pdf.add_content "q #{placing mark.style.size / 1000.0, x, baseline}\n#{mark.drawing['operators']}Q"
      @pdf.add_content "/Span << /ActualText <FEFF#{letters.encode('UTF-16BE').unpack1 'H*'}> >> BDC"
      hidden_text Fonts::BOX, mark, x, baseline
      @pdf.add_content 'EMC'
    end

    # Unseen under a drawing, for searching, copying and reading aloud.
    def hidden_text text, mark, x, baseline
      return unless (font = @fonts.covering text)

      stretch = 100 * mark.width.abs / [font.compute_width_of(text, size: mark.style.size), 1].max
      @pdf.add_content format('q 3 Tr %.2f Tz', [stretch, 1].max)
      @pdf.set_font font, mark.style.size
      @pdf.draw_text! text, at: [x, baseline], kerning: false
      @pdf.add_content 'Q'
    end

    def form operators
      @pdf.ref!(Type: :XObject, Subtype: :Form, BBox: GLYPH_BOX).tap do |form|
        form << "#{operators}\n"
        form.stream.compress!
      end
    end

    def picture mark, x, baseline
      figure = mark.figure
      top = baseline + mark.above
      return figure.draw @pdf, [x, top], mark.width if Image === figure

      scale = mark.width / figure.width
      @pdf.add_content "q #{placing scale, x, top}\n#{figure.operators}Q"
      figure.labels.each { |label| label label, scale * figure.font_size, x + scale * label.x, top - scale * label.y }
    end

    def label label, size, x, baseline
      marks = label.runs.flat_map do |run|
        style = Style.new size * run.size, false, '000000', run.italic
        @fonts.marks(run.text, style).map { |mark| [mark, size * run.rise] }
      end
      x -= label.anchor * marks.sum { |mark, _| mark.width }
      marks.each do |mark, rise|
        row Row.new([[x, mark]]), baseline + rise
        x += mark.width
      end
    end

    # The operator that puts the origin of a drawing, whose vertical axis runs downwards, at a place.
    def placing scale, x, y
      format '%.6f 0 0 %.6f %.2f %.2f cm', scale, -scale, @pdf.bounds.absolute_left + x, @pdf.bounds.absolute_bottom + y
    end

    def color style
      @pdf.fill_color @color = style.color unless @color == style.color
    end

    def stroke grey, width
      @pdf.add_content "q #{grey} G #{width} w"
      yield
      @pdf.add_content 'S Q'
    end
  end
end
