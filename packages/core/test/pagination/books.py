from django.core.validators import MinValueValidator
from django.db import models
from rest_framework import pagination, routers, serializers, viewsets


class Book(models.Model):
    title = models.CharField(max_length=10)
    page_count = models.IntegerField(default=1, validators=[MinValueValidator(0)])


class BookSerializer(serializers.ModelSerializer):
    class Meta:
        model = Book
        fields = "__all__"


class Fives(pagination.PageNumberPagination):
    page_size = 5


class Books(viewsets.ModelViewSet):
    queryset = Book.objects.order_by("id")
    serializer_class = BookSerializer
    pagination_class = Fives


def seed():
    Book.objects.bulk_create(Book(title=f"Book {number}") for number in range(1, 11))


router = routers.SimpleRouter(trailing_slash=False)
router.register("books", Books)
urlpatterns = router.urls
