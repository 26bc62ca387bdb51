# frozen_string_literal: true

module Wronski
  # Asciidoctor PDF's converter, for the blocks that AsciiDoc.java writes. The stock one has no
  # formulas, cannot put an image on the baseline, and sets a block twice to keep it on one page.
  # This one turns each block into measured rows, and then breaks those into pages.
  class Converter < Asciidoctor::PDF::Converter
    ASIDE = "\u0002"
    PADDING = 5
    POINTS_PER_PIXEL = 0.72

    # The function from a job, as Pdf.java makes it, to the bytes of its PDF.
    def self.printer
      theme = Asciidoctor::PDF::ThemeLoader.load_file 'uri:classloader:/dev/wronski/course/page/theme.yml'
      theme.__dir__ = Asciidoctor::PDF::ThemeLoader::ThemesDir
      proc { |job| new('pdf', {}).print_job(job, theme).to_java_bytes }
    end

    def print_job job, theme
      @job = job
      attributes = { 'pdf-page-size' => job['paper'], 'compress' => '',
                     'pdf-fontsdir' => "GEM_FONTS_DIR;#{Prawn::Icon.configuration.font_directory}" }
      job['documents'].each do |document|
        @document = document
        Asciidoctor.load(document['source'], safe: :secure, backend: 'pdf', converter: self, standalone: true,
                                             pdf_theme: theme, attributes: attributes).convert
        start_new_page if job['documents'].size > 1 && page_count.odd?
      end
      render
    end

    def convert_document doc
      start doc unless state
      @lines = Lines.new @fonts, @document
      @figures = @document['figures'].to_a
      @rows = []
      @left = @right = @space = 0
      @bond = Bond::BLOCK
      @style = Style.new @theme.base_font_size, false, @theme.base_font_color
      styled('heading_h1') { paragraph doc.doctitle, 0 }
      @bond = Bond::HEADING
      blocks doc
      pages = Pages.new(bounds.height).of @rows
      pages.each_with_index do |rows, index|
        start_new_page
        margins index + 1, pages.size
        @ink.page rows
      end
    end

    def convert_preamble(node) = blocks(node)

    def convert_section node
      @bond = @rows.size > 3 ? Bond::SECTION : @bond
      @space = 15
      rule 0.7, 9 if node.role == 'hints' || (node.role == 'solution' && node.index.positive?)
      title, aside = node.title.split ASIDE
      styled 'heading_h2' do
        words = @lines.converted title, @style, measure
        styled('role_aside') { words.concat @lines.converted(aside, @style, measure) } if aside
        lines words, 0
      end
      @bond = Bond::HEADING
      styled("role_#{node.role}") { node.role == 'exercise' ? together { blocks node } : blocks(node) }
    end

    def convert_open node
      case node.role
      when 'subtitle' then subtitle node
      when 'answer' then boxed node
      when nil then blocks node
      when 'explanation' then explanation node
      when 'for' then @hints_for = node.blocks[0].content
      else
        together { blocks node }
        hold Bond::WITHIN
      end
    end

    def convert_paragraph node
      return if node.role == 'student' # it is in the header

      styled("role_#{node.role}") { paragraph node.content, 4 }
      hold Bond::HEADING if node.role == 'part' && node.next_adjacent_block&.context == :stem
    end

    # A formula of one line is centred. A longer one starts at the left, and its later lines are indented.
    def convert_stem node
      hold Bond::WITHIN
      indent = 2 * @style.size
      words = @lines.formula node.source[2..-3], true, @style, measure - indent
      broken = @lines.wrap words, words.sum { |word| word.space + word.width } <= measure ? measure : measure - indent
      broken.each_with_index do |line, index|
        hold Bond::WITHIN
        shift = broken.size == 1 ? (measure - extent(line)) / 2 : [index, 1].min * indent
        add line, shift, index.zero? ? 4 : 3
      end
      @space = 5
    end

    def convert_olist node
      hints = node.role == 'hint'
      indent = hints ? 76 : 20
      @left += indent
      node.items.each_with_index do |item, index|
        first = @rows.size
        together do
          paragraph item.text, hints || node.role == 'listing' ? 2 : 5
          blocks item
        end
        next unless (row = @rows[first])

        hang row, @hints_for, 0 if hints && index.zero?
        hang row, marker(node, index), @left - (hints || node.context == :ulist ? 14 : 20) unless hints && node.items.one?
      end
      @left -= indent
    end

    alias convert_ulist convert_olist

    # At the top of a page, a picture without its text would seem to belong to the next exercise.
    def convert_image node
      return illustration node if node.role == 'illustration'

      hold Bond::PLOT
      figure = Figure.new @figures.shift
      picture figure, figure.width
    end

    def convert_inline_quoted node
      return "#{ASIDE} #{node.text}" if node.role == 'aside'

      mark = { latexmath: Lines::FORMULA, strong: Lines::EMPHASES.key(:bold), emphasis: Lines::EMPHASES.key(:italic) }[node.type]
      "#{mark}#{node.text}#{mark}"
    end

    def build_pdf_info _doc
      { Title: @job['title'].as_pdf, Creator: 'Wronski'.as_pdf, Producer: 'Asciidoctor PDF'.as_pdf }
    end

    # Nothing is set on trial.
    def allocate_scratch_prototype; end

    private

    def start doc
      init_pdf doc
      catalog.data[:ViewerPreferences] = { DisplayDocTitle: true }
      @fonts = Fonts.new self, @job
      @ink = Ink.new self, @fonts
    end

    def blocks(node) = node.blocks.each { |block| convert block }

    def marker list, index
      return '•' if list.context == :ulist

      letter = (97 + index % 26).chr
      { 'hint' => "#{letter}.", 'parts' => "(#{letter})" }.fetch list.role, "#{index + list.attr('start', 1).to_i}."
    end

    def illustration node
      hold Bond::WITHIN
      image = Image.new(@document['images'][node.attr 'target']) { @job['undrawn'].accept Lines.unescape(node.attr('alt')) }
      picture image, node.attr('width').to_f
      @space = 4
    end

    def picture figure, pixels
      width = [POINTS_PER_PIXEL * pixels, measure].min
      add [[0, Picture.new(width, width * figure.height / figure.width, 0, figure)]], (measure - width) / 2, 6
    end

    def measure = bounds.width - @left - @right

    def extent(line) = line[-1][0] + line[-1][1].width

    def hold bond
      @bond = [@bond, bond].max
    end

    def styled key
      outer = @style
      size, weight, color = %w[size style color].map { |property| @theme["#{key}_font_#{property}"] }
      @style = Style.new size || outer.size, weight ? weight == 'bold' : outer.bold, color || outer.color
      yield
    ensure
      @style = outer
    end

    # Keeps the rows that the block adds on one page, if they fit on one.
    def together
      first = @rows.size
      yield
      @rows.drop(first + 1).each { |row| row.bond = [row.bond, Bond::WITHIN].max }
    end

    def paragraph(text, space) = lines(@lines.converted(text, @style, measure), space)

    # A page may break between lines, but leaves none alone.
    def lines words, space
      broken = @lines.wrap words, measure
      broken.each_with_index do |line, index|
        hold Bond::WITHIN if index.positive? && (index == 1 || index == broken.size - 1)
        add line, 0, index.zero? ? space : 0
      end
    end

    def add line, shift, space
      marks = line.map { |x, mark| [@left + shift + x, mark] }
      above = marks.map { |_, mark| mark.above }.push(@style.size).max
      below = marks.map { |_, mark| mark.below }.push(0.38 * @style.size).max
      push Row.new(marks, above, below, [space, @space].max)
    end

    def push row
      row.bond = @bond
      @rows << row
      @bond = Bond::BLOCK
      @space = 0
    end

    def rule grey, space_after
      push Row.new([], 0, 0, @space, nil, nil, grey)
      @bond = Bond::HEADING
      @space = space_after
    end

    def hang row, text, x
      row.marks = @lines.wrap(@lines.converted(text, @style, measure), measure)[0].map { |at, mark| [x + at, mark] } + row.marks
    end

    def subtitle node
      styled('role_subtitle') { together { blocks node } }
      @space = 4
      hold Bond::HEADING
      rule 0, 8
    end

    def explanation node
      @left = 20
      styled('role_explanation') { blocks node }
      @left = 0
    end

    # An answer starts on the page on which its last step ends.
    def boxed node
      first = @rows.size
      hold Bond::HEADING
      @space = 8 + PADDING
      @left = @right = 2 * PADDING
      together { blocks node }
      @left = @right = 0
      @rows.drop(first).each { |row| row.frame = first }
      @space = 6 + PADDING
    end

    # The student, the title after the first page, and the number of the page.
    def margins number, count
      top = bounds.height + 22
      student = @document['student']
      styled 'header' do
        styled('role_student') { margin_line student, top, 1, number == 1 ? 1 : 0.55 }
        margin_line @document['title'], top, 0, student.empty? ? 1 : 0.42 if number > 1
        margin_line "Page #{number} of #{count}", -30, 0.5, 1
      end
    end

    # One line of at most a share of the width, at a place from 0, the left, to 1, the right.
    def margin_line text, baseline, place, share
      width = share * bounds.width
      broken = @lines.wrap @lines.plain(text, @style), width - @style.size
      return if broken.empty?

      line = broken[0]
      line << [extent(line), @lines.plain('…', @style)[0].marks[0]] if broken.size > 1
      shift = place * (bounds.width - extent(line))
      @ink.row Row.new(line.map { |x, mark| [shift + x, mark] }), baseline
    end
  end
end
