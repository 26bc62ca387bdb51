/**
 * What a command answers. A {@link dev.wronski.cli.reply.Reply} puts itself on a {@link
 * dev.wronski.cli.reply.Page} for people, or into a {@link dev.wronski.cli.reply.JsonObject} for
 * programs. Those two know how the problem, the steps, the evidence and the remarks are shown.
 */
@Internal
@NullMarked
package dev.wronski.cli.reply;

import dev.wronski.api.Internal;
import org.jspecify.annotations.NullMarked;
