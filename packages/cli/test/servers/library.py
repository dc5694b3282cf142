from django.conf import settings
from django.db import models
from django.urls import path
from rest_framework.settings import api_settings

settings.MEDIA_ROOT = str(settings.DATABASES["default"]["NAME"]) + ".media"
settings.MEDIA_URL = "/media/"
settings.REST_FRAMEWORK["DEFAULT_SCHEMA_CLASS"] = "drf_spectacular.openapi.AutoSchema"
api_settings.reload()

from drf_spectacular.utils import extend_schema, inline_serializer
from drf_spectacular.views import SpectacularAPIView
from rest_framework import decorators, pagination, response, routers, serializers, viewsets


class Book(models.Model):
    title = models.CharField(max_length=20)
    unit_price = models.DecimalField(max_digits=8, decimal_places=2)
    published_on = models.DateField(null=True)
    added_at = models.DateTimeField(auto_now_add=True)
    state = models.CharField(max_length=5, choices=[("in", "in"), ("out", "out")], default="in")
    cover = models.FileField(null=True, blank=True)


class BookSerializer(serializers.ModelSerializer):
    class Meta:
        model = Book
        fields = "__all__"


class Twos(pagination.PageNumberPagination):
    page_size = 2


class Books(viewsets.ModelViewSet):
    queryset = Book.objects.order_by("id")
    serializer_class = BookSerializer
    pagination_class = Twos

    @extend_schema(
        request=None,
        responses={200: BookSerializer, 409: inline_serializer("Lent", {"lent_to": serializers.CharField()})},
    )
    @decorators.action(detail=True, methods=["post"])
    def lend(self, request, pk):
        book = self.get_object()
        if book.state == "out":
            return response.Response({"lent_to": "a reader"}, 409)
        book.state = "out"
        book.save()
        return response.Response(self.get_serializer(book).data)


router = routers.SimpleRouter()
router.register("books", Books)
urlpatterns = [*router.urls, path("schema/", SpectacularAPIView.as_view())]
