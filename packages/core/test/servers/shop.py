from django.conf import settings
from django.db import models
from rest_framework import decorators, pagination, response, routers, serializers, viewsets

settings.MEDIA_ROOT = str(settings.DATABASES["default"]["NAME"]) + ".media"
settings.MEDIA_URL = "/media/"


class Maker(models.Model):
    name = models.CharField(max_length=20)


class Product(models.Model):
    title = models.CharField(max_length=20)
    notes = models.TextField(default="")
    unit_price = models.DecimalField(max_digits=14, decimal_places=4)
    sold_from = models.DateField()
    added_at = models.DateTimeField(auto_now_add=True)
    maker = models.ForeignKey(Maker, models.CASCADE)


class Manual(models.Model):
    title = models.CharField(max_length=20)
    scan = models.FileField()


class WrittenProduct(serializers.ModelSerializer):
    class Meta:
        model = Product
        fields = ["id", "title", "notes", "unit_price", "sold_from", "maker"]


class WholeProduct(serializers.ModelSerializer):
    class Meta:
        model = Product
        fields = "__all__"
        depth = 1


class ProductSummary(serializers.ModelSerializer):
    maker = serializers.CharField(source="maker.name")

    class Meta:
        model = Product
        fields = ["id", "title", "maker"]


class ManualSerializer(serializers.ModelSerializer):
    class Meta:
        model = Manual
        fields = "__all__"


class Twos(pagination.PageNumberPagination):
    page_size = 2


class Products(viewsets.ModelViewSet):
    queryset = Product.objects.order_by("id")
    pagination_class = Twos

    def get_serializer_class(self):
        return {"list": ProductSummary, "retrieve": WholeProduct}.get(self.action, WrittenProduct)


class Manuals(viewsets.ModelViewSet):
    queryset = Manual.objects.order_by("id")
    serializer_class = ManualSerializer

    @decorators.action(detail=True)
    def text(self, request, pk):
        return response.Response({"text": self.get_object().scan.read().decode()})


def seed():
    acme = Maker.objects.create(name="Acme")
    Maker.objects.create(name="Bolt")
    for title in ["Lamp", "Desk", "Sofa"]:
        Product.objects.create(title=title, notes="Oak", unit_price="12.5", sold_from="2024-02-29", maker=acme)


router = routers.SimpleRouter()
router.register("products", Products)
router.register("manuals", Manuals)
urlpatterns = router.urls
