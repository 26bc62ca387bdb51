# frozen_string_literal: true

module Wronski
  # Reads the SVG that Chart.java writes: a line for each text and for each path of straight strokes.
  # Prawn's reader of all SVG took more time than the rest of a handout.
  class Figure
    PATH = /^(?:<svg x="(\d+)" y="(\d+)" width="(\d+)" height="(\d+)"[^>]*>)?<path d="([^"]+)"([^>]*)>/
    TEXT = %r{<text x="([-\d.]+)" y="([-\d.]+)" text-anchor="(\w+)">(?:<title>[^<]*</title>)?(.*?)</text>}
    RUN = %r{<tspan([^>]*)>([^<]*)</tspan>|([^<]+)}
    ANCHORS = { 'start' => 0, 'middle' => 0.5, 'end' => 1 }.freeze

    # A text with its place, and the share of its width that lies to the left of that.
    Label = Struct.new :runs, :x, :y, :anchor
    # A part of a label. Its size and its height above the baseline are in ems of the label.
    Run = Struct.new :text, :italic, :size, :rise

    attr_reader :width, :height, :font_size

    def initialize svg
      @svg = svg
      @width, @height, @font_size = svg.match(/viewBox="0 0 (\d+) (\d+)".*? font-size="(\d+)"/).captures.map(&:to_f)
    end

    # The PDF operators of the paths, in pixels with the vertical axis downwards.
    def operators
      @svg.scan(PATH).map do |*clip, data, pen|
        path = data.gsub(/([ML])([-\d.]+) ([-\d.]+)/, '\2 \3 \1 ').tr 'ML', 'ml'
        fill = pen[/fill="#(\h+)"/, 1]
        "q #{"#{clip.join ' '} re W n" if clip[0]} #{"#{rgb fill} rg" if fill} #{pen pen} #{path}#{fill ? 'B' : 'S'} Q\n"
      end.join
    end

    def labels
      @svg.scan(TEXT).map { |x, y, anchor, text| Label.new runs(text), x.to_f, y.to_f, ANCHORS[anchor] }
    end

    private

    def runs text
      rise = 0
      text.scan(RUN).map do |attributes, styled, plain|
        attributes ||= ''
        size = (attributes[/font-size="(\d+)%"/, 1] || 100).to_f / 100
        rise -= size * attributes[/dy="([-\d.]+)em"/, 1].to_f
        Run.new Lines.unescape(styled || plain), attributes.include?('italic'), size, rise
      end
    end

    def rgb color
      channels = color.size == 3 ? color.chars.map { |digit| digit * 2 } : color.scan(/../)
      channels.map { |channel| (channel.hex / 255.0).round 3 }.join ' '
    end

    def pen attributes
      color = rgb attributes[/stroke="#(\h+)"/, 1]
      "#{color} RG #{attributes[/stroke-width="([\d.]+)"/, 1] || 1} w 1 j [#{attributes[/dasharray="([\d ]+)"/, 1]}] 0 d"
    end
  end
end
