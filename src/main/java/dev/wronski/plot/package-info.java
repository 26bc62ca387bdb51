/** Line plots as SVG, with axes and a legend. It knows numbers and labels, and no mathematics. */
@NullMarked
package dev.wronski.plot;

import org.jspecify.annotations.NullMarked;
