/** What the generated links of Spring controllers call. Applications do not use it directly. */
@NullMarked
package dev.waymark.spring.generated;

import org.jspecify.annotations.NullMarked;
