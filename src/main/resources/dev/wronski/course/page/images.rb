# frozen_string_literal: true

module Wronski
  # An author's image, as ImageFile.java has checked it.
  class Image
    # The block is called if a part of it cannot be drawn.
    def initialize file, &undrawn
      @file = file
      @undrawn = undrawn
    end

    def width = @file.width

    def height = @file.height

    def draw pdf, corner, width
      bytes = String.from_java_bytes @file.bytes
      return pdf.image StringIO.new(bytes), at: corner, width: width unless @file.name.end_with? '.svg'

      pdf.save_graphics_state do
        drawn = pdf.svg bytes.force_encoding('UTF-8'), at: corner, width: width, fallback_font_name: 'Text',
                                                       enable_web_requests: false, enable_file_requests_with_root: false
        @undrawn.call unless drawn[:warnings].empty?
      rescue StandardError, SystemStackError, java.lang.StackOverflowError
        @undrawn.call
      end
    end
  end

  # The words in an SVG are set in the font of the text. The PDF's standard fonts have no Greek.
  module InTheFontOfTheText
    def load(_family, weight = nil, style = nil) = super('Text', weight, style)
  end

  Prawn::SVG::FontRegistry.prepend InTheFontOfTheText
end
