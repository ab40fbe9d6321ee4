package org.blr.ui;

import java.util.List;
import java.util.Objects;

/**
 * What a {@link ResultView} shows: pages under a caption, or else words that say why there are none.
 *
 * @since 1.1
 */
public final class ViewContent {
    /**
     * A button under a message.
     *
     * @param label its text
     * @param action what it does
     */
    public record Offer(String label, Runnable action) {}

    private final String text;
    private final List<Page> pages;
    private final List<Offer> offers;

    private ViewContent(String text, List<Page> pages, List<Offer> offers) {
        this.text = Objects.requireNonNull(text, "text");
        this.pages = List.copyOf(pages);
        this.offers = List.copyOf(offers);
    }

    /**
     * {@return these pages, of which one shows at a time}
     *
     * @param pages each with a name of its own
     */
    public static ViewContent of(Page... pages) {
        return of(List.of(pages));
    }

    /**
     * {@return these pages, of which one shows at a time}
     *
     * @param pages each with a name of its own
     */
    public static ViewContent of(List<Page> pages) {
        return new ViewContent("", pages, List.of());
    }

    /**
     * {@return words in the place of pages}
     *
     * @param text why there is nothing to show
     * @param offers what the user can do about it
     */
    public static ViewContent message(String text, Offer... offers) {
        return new ViewContent(text, List.of(), List.of(offers));
    }

    /**
     * {@return this content with words above its pages}
     *
     * @param caption a sentence or two
     */
    public ViewContent withCaption(String caption) {
        return new ViewContent(caption, pages, offers);
    }

    /**
     * {@return this content with buttons beside its caption, or under its message}
     *
     * @param newOffers what the user can do next
     * @since 1.3
     */
    public ViewContent withOffers(List<Offer> newOffers) {
        return new ViewContent(text, pages, newOffers);
    }

    /** {@return the caption, or the message if there are no pages} */
    public String text() {
        return text;
    }

    /** {@return the pages} */
    public List<Page> pages() {
        return pages;
    }

    /** {@return the buttons under the message, or beside the caption} */
    public List<Offer> offers() {
        return offers;
    }
}
