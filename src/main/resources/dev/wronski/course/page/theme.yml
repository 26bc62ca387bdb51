# The look of the PDF, as a theme of Asciidoctor PDF. Lengths are in points unless they have a unit.
font:
  catalog:
    Text:
      normal: notoserif-regular-subset.ttf
      bold: notoserif-bold-subset.ttf
      italic: notoserif-italic-subset.ttf
      bold_italic: notoserif-bold_italic-subset.ttf
    Symbols:
      normal: DejaVuSans.ttf
    Han:
      normal: mplus1p-regular-fallback.ttf
page:
  margin: [23mm, 22mm, 21mm, 22mm]
base:
  font-family: Text
  font-size: 10
  font-color: '000000'
  font-style: normal
heading:
  h1: {font-size: 17, font-style: bold}
  h2: {font-size: 11, font-style: bold}
header: {font-size: 8.5, font-color: '444444'}
role:
  subtitle: {font-color: '444444'}
  student: {font-size: 10, font-style: bold, font-color: '000000'}
  aside: {font-size: 9, font-style: normal, font-color: '444444'}
  notes: {font-size: 9.5}
  hints: {font-size: 9.5}
  explanation: {font-color: '1f3a5f'}
  part: {font-style: bold}
  evidence: {font-size: 8.5, font-color: '444444'}
