package dev.waymark.example.admin;

import dev.waymark.annotation.Length;
import dev.waymark.annotation.QueryState;
import dev.waymark.http.Upload;

/**
 * The form that gives a product a photo.
 *
 * @param file a PNG or a JPEG
 * @param description what it shows, for those who cannot see it
 */
@QueryState
public record NewPhoto(Upload file, @Length(max = 120) String description) {}
