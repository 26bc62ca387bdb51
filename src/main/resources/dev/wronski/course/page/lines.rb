# frozen_string_literal: true

module Wronski
  Style = Struct.new :size, :bold, :color, :italic

  # What a line is made of. Each has a width, and reaches so far above and below the baseline.
  Text = Struct.new :width, :above, :below, :string, :font, :style
  Formula = Struct.new :width, :above, :below, :drawing, :size, :style, :text
  Shaped = Struct.new :width, :above, :below, :drawing, :style, :text, :right_to_left
  Picture = Struct.new :width, :above, :below, :figure

  # Marks that no line break parts, and the width of the space before them.
  Word = Struct.new :space, :marks do
    def width = marks.sum(&:width)
  end

  # Breaks text and formulas into lines, each a list of marks with their distances from its start.
  class Lines
    # A formula in converted text. An author's words hold no control characters.
    FORMULA = "\u0001"
    # Each of these turns its kind of emphasis on or off.
    EMPHASES = { "\u0003" => :bold, "\u0004" => :italic }.freeze
    REFERENCE = /&(?:#(\d+)|(lt|gt|amp));/
    NAMED = { 'lt' => '<', 'gt' => '>', 'amp' => '&' }.freeze
    # Gives Computer Modern the weight on the page that the text has.
    FORMULA_SCALE = 1.13
    # A formula that would have to shrink further is printed as text.
    LEGIBLE = 0.7
    TALLEST = 500
    # In ems. A slanted letter at the end of a formula leans into the space after it.
    OVERHANG = 0.1

    def self.unescape text
      text.gsub(REFERENCE) { $1 ? [$1.to_i].pack('U') : NAMED[$2] }
    end

    def initialize fonts, document
      @fonts = fonts
      @pieces = document['pieces']
      @text_of = document['text']
    end

    # The words of text that Asciidoctor has converted.
    def converted text, style, width
      words = []
      text.split(FORMULA, -1).each_with_index do |part, index|
        next join words, formula(Lines.unescape(part), false, style, width) if index.odd?

        part.split(/([#{EMPHASES.keys.join}])/o).each_with_index do |run, place|
          next style = style.dup.tap { |other| other[EMPHASES[run]] ^= true } if place.odd?

          more = plain Lines.unescape(run), style
          more[1].space += OVERHANG * style.size if index.positive? && place.zero? && run.start_with?(' ')
          join words, more
        end
      end
      words
    end

    def plain text, style
      space = marks(' ', style)[0].width
      words = text.split(/[ \n]+/, -1)
      words.each_with_index.map do |word, index|
        Word.new index.zero? ? 0 : space, text.ascii_only? ? marks(word, style) : directed(word, words[index + 1], style)
      end
    end

    def formula latex, displayed, style, width
      size = style.size * FORMULA_SCALE
      pieces = @pieces.apply(latex, displayed).to_a
      scale = pieces.flat_map { |piece| [width / piece['width'].abs, TALLEST / (piece['height'] + piece['depth']).abs] }
                    .push(size).min
      text = @text_of.apply latex
      return plain text, style if pieces.empty? || scale < LEGIBLE * size

      pieces.each_with_index.map do |piece, index|
        above, below = %w[height depth].map { |measure| piece[measure] * scale + 1 }
        Word.new 0, [Formula.new(piece['width'] * scale, above, below, piece, scale, style, index.zero? ? text : '')]
      end
    end

    # Fills each line as far as it goes.
    def wrap words, width
      lines = [[]]
      x = 0
      words.flat_map { |word| word.width > width + 0.01 ? parted(word) : [word] }.each do |word|
        if x + word.space + word.width > width + 0.01 && !lines[-1].empty?
          lines << []
          x = 0
        end
        x += word.space unless lines[-1].empty?
        word.marks.each do |mark|
          lines[-1] << [x, mark]
          x += mark.width
        end
      end
      lines.reject(&:empty?).map { |line| reordered line }
    end

    private

    # Punctuation stays with the formula that it touches.
    def join words, more
      words[-1].marks.concat more.shift.marks unless words.empty? || more.empty?
      words.concat more
    end

    def marks(word, style) = word.empty? ? [] : @fonts.marks(word, style)

    # The punctuation after a word runs from right to left too, if the next word does.
    def directed word, following, style
      before, inner, after = word.partition(/#{Fonts::RIGHT_TO_LEFT}(?:.*#{Fonts::RIGHT_TO_LEFT})?/o)
      return marks word, style if inner.empty?

      inner, after = inner + after, '' if following&.match?(/\A#{Fonts::RIGHT_TO_LEFT}/o)
      marks(before, style) + @fonts.marks(inner, style, true) + marks(after, style)
    end

    # Mirrors the places of each run of words that are read from right to left.
    def reordered line
      line.chunk_while { |*pair| pair.all? { |_, mark| Shaped === mark && mark.right_to_left } }.flat_map do |run|
        edges = run[0][0] + run[-1][0] + run[-1][1].width
        run.one? ? run : run.reverse.map { |x, mark| [edges - x - mark.width, mark] }
      end
    end

    # A word that is wider than a line may break anywhere.
    def parted word
      word.marks.flat_map { |mark| Text === mark ? mark.string.chars.flat_map { |char| marks char, mark.style } : [mark] }
          .each_with_index.map { |mark, index| Word.new index.zero? ? word.space : 0, [mark] }
    end
  end
end
