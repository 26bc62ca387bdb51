# frozen_string_literal: true

$VERBOSE = nil
require 'asciidoctor/pdf'

module Wronski
  # Finds a font for each character of one PDF.
  class Fonts
    FAMILIES = %w[Text Symbols Han].freeze
    BOX = "\u25a1"
    # Prawn neither joins letters nor writes from right to left, so it would garble these.
    UNSHAPED = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]|[^\u0000-\uffff]/

    def initialize pdf, unprintable
      @pdf = pdf
      @unprintable = unprintable
      @fonts = {}
    end

    # The text as pairs of a font and the characters that are set in it.
    def runs text, bold
      return [[font('Text', bold), text]] if text.ascii_only?

      letters = java.text.Normalizer.normalize(text, java.text.Normalizer::Form::NFC).gsub(/\p{Cf}/, '')
      letters.chars.map { |char| printable char, bold }
             .chunk_while { |left, right| left[0].equal? right[0] }
             .map { |run| [run[0][0], run.map(&:last).join] }
    end

    # The usual font, if it has all of this text.
    def covering text
      usual = font 'Text', false
      usual if text.scan(/[^[:ascii:]]/).all? { |char| usual.glyph_present? char }
    end

    private

    def printable char, bold
      family = FAMILIES.find { |name| font(name, bold).glyph_present? char } unless UNSHAPED.match? char
      return [font(family, bold), char] if family

      @unprintable.accept char
      [font('Text', bold), BOX]
    end

    def font family, bold
      style = bold && family == 'Text' ? :bold : :normal
      (@fonts[family] ||= {})[style] ||= @pdf.find_font family, style: style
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
