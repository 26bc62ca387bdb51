# frozen_string_literal: true

$VERBOSE = nil
require 'asciidoctor/pdf'

module Wronski
  # Finds a font for each character of one PDF: one of its own, or else one of the system.
  class Fonts
    FAMILIES = %w[Text Symbols Han].freeze
    FACES = { [false, false] => :normal, [true, false] => :bold, [false, true] => :italic, [true, true] => :bold_italic }.freeze
    BOX = "\u25a1"
    RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/
    # Prawn neither joins letters nor writes from right to left, so it would garble these.
    UNSHAPED = /#{RIGHT_TO_LEFT}|[\u0900-\u109f\u200c\u200d]|[^\u0000-\uffff]/
    # The two joiners are part of Persian and Indic spelling.
    INVISIBLE = /[\p{Cf}&&[^\u200c\u200d]]|(?<![\u0590-\u109f])[\u200c\u200d]/

    def initialize pdf, job
      @pdf = pdf
      @shaped = job['shaped']
      @unprintable = job['unprintable']
      @fonts = {}
    end

    # A word as marks. A name is set in one font if that can be, even where ours have a part of it.
    def marks word, style, right_to_left = false
      return [text(font('Text', style), word, style)] if word.ascii_only?

      letters = java.text.Normalizer.normalize(word, java.text.Normalizer::Form::NFC).gsub(INVISIBLE, '')
      runs = right_to_left ? [letters] : letters.scan(/[\u0000-\u058f]+|[^\u0000-\u058f]+/)
      runs.flat_map do |run|
        (run.chars.all? { |char| own char, style } ? nil : shaped(run, style, right_to_left)) || one_by_one(run, style)
      end
    end

    # The usual font, if it has all of this text.
    def covering text
      usual if text.scan(/[^[:ascii:]]/).all? { |char| usual.glyph_present? char }
    end

    private

    def usual = font('Text', Style.new(0, false))

    def one_by_one run, style
      run.chars.chunk { |char| own(char, style) || :_alone }.flat_map do |font, chars|
        font == :_alone ? shaped(chars[0], style, false) || box(chars[0], style) : text(font, chars.join, style)
      end
    end

    def own char, style
      FAMILIES.lazy.map { |family| font family, style }.find { |font| font.glyph_present? char } unless UNSHAPED.match? char
    end

    def shaped run, style, right_to_left
      @shaped.apply(run, right_to_left).to_a.first&.then do |drawing|
        [Shaped.new(drawing['width'] * style.size, style.size, 0.38 * style.size, drawing, style, run, right_to_left)]
      end
    end

    def box char, style
      @unprintable.accept char
      text font('Text', style), BOX, style
    end

    def text font, string, style
      Text.new font.compute_width_of(string, size: style.size), style.size, 0.38 * style.size, string, font, style
    end

    def font family, style
      face = family == 'Text' ? FACES[[style.bold, style.italic || false]] : :normal
      (@fonts[family] ||= {})[face] ||= @pdf.find_font family, style: face
    end
  end

  # Prawn would parse each font again for each PDF. A parsed font keeps a position, so it is not shared.
  module ParsedOncePerThread
    def read_ttf_file
      (Thread.current[:wronski_fonts] ||= {})[@name] ||= super
    end
  end

  Prawn::Fonts::TTF.prepend ParsedOncePerThread
end
