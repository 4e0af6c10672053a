import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.ApiResponse;
import org.openapitools.client.api.BookApi;
import org.openapitools.client.model.Book;
import org.openapitools.client.model.Publisher;

/** Uses the client that openapi-generator makes, and tells what happened. */
public final class ClientStory {
    public static List<String> run(String address, String token) throws ApiException {
        ApiClient client = new ApiClient();
        client.updateBaseUri(address);
        client.setRequestInterceptor(request -> request.header("Authorization", "Bearer " + token));
        BookApi books = new BookApi(client);
        List<String> story = new ArrayList<>();

        ApiResponse<Book> created = books.createBookWithHttpInfo(new Book()
                .title("Lakes")
                .published(LocalDate.of(2020, 2, 29))
                .tag(List.of("water"))
                .publisher(new Publisher().id(1L)));
        Long id = created.getData().getId();
        String tag = created.getHeaders().get("ETag").get(0);
        story.add("created " + id);

        Book read = books.getBook(id, null, "publisher");
        story.add("read " + read.getTitle() + " of " + read.getPublisher().getName() + ", " + read.getPublished());

        Book changed = books.patchBook(id, new Book().pages(99L), tag);
        story.add("changed " + changed.getTitle() + " to " + changed.getPages() + " pages, tags " + changed.getTag());
        try {
            books.replaceBook(id, read, tag);
        } catch (ApiException e) {
            story.add("stale " + e.getCode());
        }
        books.replaceBook(id, read.pages(98L), null);
        story.add("found " + books.listBook("pages==98", null, null, null, null, true, null, null).getTotal());

        books.deleteBook(id, null, null);
        try {
            books.getBook(id, null, null);
        } catch (ApiException e) {
            story.add("deleted " + e.getCode());
        }
        return story;
    }
}
